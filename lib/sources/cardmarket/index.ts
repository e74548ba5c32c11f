// Cardmarket's daily price guides, one file for each game.
import { z } from 'zod';
import { dayOf, lastPossibleDay } from '@/lib/format/days';
import { failed, parseJson, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import { MAX_CENTS, type PriceGuide } from '@/types/card';

/** "No price" is written as null, as 0, or not at all. */
const trend = z
  .number()
  .nullish()
  .transform((euros) => Math.round((euros ?? 0) * 100))
  .transform((cents) => (cents > 0 && cents <= MAX_CENTS ? cents : null));

const wireRow = z.object({ idProduct: z.int(), trend, 'trend-foil': trend });
const wireGuide = z.object({ createdAt: z.string(), priceGuides: z.array(z.unknown()) });

/** The guide is dated by its own day in Berlin, and not by the download. */
export async function fetchGuide(
  http: PoliteHttp,
  game: string,
  cardmarketGame: number,
): Promise<Fetched<PriceGuide & { createdAt: number }>> {
  const path = `/priceGuide/price_guide_${cardmarketGame}.json`;
  const reply = await http.text(path);
  if (!reply.ok) return reply;
  const guide = wireGuide.safeParse(parseJson(reply.value)).data;
  const rows = guide?.priceGuides.flatMap((row) => wireRow.safeParse(row).data ?? []) ?? [];
  // A guide without a price would end every series.
  if (!guide || !rows.some((row) => row.trend))
    return failed('malformed', `${path}: the reply is no price guide`);
  const createdAt = Date.parse(guide.createdAt.replace(/([+-]\d\d)(\d\d)$/, '$1:$2'));
  const day = dayOf(Date.parse(guide.createdAt.slice(0, 10)));
  if (!(day <= lastPossibleDay()) || Number.isNaN(createdAt))
    return failed('malformed', `${path}: its createdAt is no time, or lies in the future`);
  const trends = new Map(
    rows.map((row) => [String(row.idProduct), { plain: row.trend, foil: row['trend-foil'] }]),
  );
  return { ok: true, value: { game, day, trends, createdAt } };
}
