// LorcanaJSON's list of all cards, of which only the ids at the two markets are read.
import { z } from 'zod';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { IdPair } from '@/types/card';

const PATH = '/files/current/en/allCards.json';

const wireCard = z.object({
  externalLinks: z.object({ cardmarketId: z.int(), tcgPlayerId: z.int().nullish() }),
});

export async function fetchLorcanaPairs(http: PoliteHttp): Promise<Fetched<IdPair[]>> {
  const reply = await http.text(PATH);
  if (!reply.ok) return reply;
  const cards =
    z.object({ cards: z.array(z.unknown()) }).safeParse(parseJson(reply.value)).data?.cards ?? [];
  const value = cards.flatMap((card): IdPair[] => {
    const ids = wireCard.safeParse(card).data?.externalLinks;
    return ids
      ? [[ids.tcgPlayerId ? String(ids.tcgPlayerId) : null, String(ids.cardmarketId)]]
      : [];
  });
  return value.length > 0
    ? { ok: true, value }
    : failed('malformed', `${PATH}: no card has Cardmarket’s id`);
}
