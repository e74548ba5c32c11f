// YGOPRODeck's whole database, which comes as one reply.
import { z } from 'zod';
import { keyOf } from '@/lib/query/fold';
import { numberKey } from '@/lib/query/numbers';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { FactLink, Facts } from '@/types/facts';

/** A printed `?` comes as -1. */
const stat = z
  .number()
  .nullish()
  .transform((value) => (typeof value !== 'number' ? undefined : value < 0 ? '?' : String(value)));

const wireCard = z.object({
  id: z.int(),
  name: z.string().min(1),
  type: z.string(),
  humanReadableCardType: z.string().optional(),
  race: z.string().optional(),
  desc: z.string(),
  attribute: z.string().nullish(),
  archetype: z.string().optional(),
  atk: stat,
  def: stat,
  level: stat,
  linkval: stat,
  card_sets: z.array(z.object({ set_code: z.string() })).default([]),
  card_images: z.array(z.object({ id: z.int() })).default([]),
});
type WireCard = z.infer<typeof wireCard>;

function factsOf(card: WireCard): Facts {
  const { type, race, attribute, archetype, linkval: link } = card;
  const kind = card.humanReadableCardType ?? type;
  // Each artwork has a passcode of its own.
  const passcodes = new Set([card.id, ...card.card_images.map(({ id }) => id)]);
  return {
    source: 'ygoprodeck',
    faces: [
      {
        type: /Monster|Token/.test(type) && race ? `${kind} — ${race}` : kind,
        text: card.desc.replace(/\s*\n\s*/g, '\n').trim(),
        colors: attribute ? [attribute[0] + attribute.slice(1).toLowerCase()] : undefined,
        stats: {
          level: link ? undefined : card.level,
          link,
          attack: card.atk,
          defense: link ? undefined : card.def,
        },
      },
    ],
    lists: { archetype: archetype ? [archetype] : undefined, passcode: [...passcodes].map(String) },
  };
}

/** A number or a name that two cards share leads to neither. */
function linksOf(cards: readonly WireCard[]): FactLink[] {
  const links = new Map<string, FactLink | null>();
  for (const card of cards) {
    const about = { game: 'yugioh', name: card.name, facts: factsOf(card) };
    const numbers = new Set(card.card_sets.map(({ set_code: code }) => numberKey(code)));
    const own: FactLink[] = [
      { ...about, by: 'name', value: keyOf(card.name) },
      ...[...numbers].map((value): FactLink => ({ ...about, by: 'number', value })),
    ];
    for (const link of own)
      links.set(link.by + link.value, links.has(link.by + link.value) ? null : link);
  }
  return [...links.values()].filter((link) => link !== null);
}

export async function fetchYugiohFacts(
  http: PoliteHttp,
): Promise<Fetched<{ cards: number; links: FactLink[] }>> {
  const reply = await http.text('/cardinfo.php');
  if (!reply.ok) return reply;
  const rows =
    z.object({ data: z.array(z.unknown()) }).safeParse(parseJson(reply.value)).data?.data ?? [];
  const cards = rows.flatMap((row) => wireCard.safeParse(row).data ?? []);
  if (cards.length === 0)
    return failed('malformed', '/cardinfo.php: the reply is no JSON list of cards');
  return { ok: true, value: { cards: cards.length, links: linksOf(cards) } };
}
