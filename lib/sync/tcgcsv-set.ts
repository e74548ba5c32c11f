// Fetches one set of one TCGCSV build, judges it, and stores it.
import { z } from 'zod';
import { isTcgplayerMarket, type Catalogue, type GroupCard } from '@/lib/catalogue';
import { DAY_MS, dayOf } from '@/lib/format/days';
import type { FetchFailure } from '@/lib/sources/http';
import type { KnownProducts, Tcgcsv, TcgcsvSet } from '@/lib/sources/tcgcsv';
import type { Card, Variant } from '@/types/card';
import { FEWEST_PRICES, holdBack, type HeldBack, type Prices } from './hold-back';

/** Then the products are fetched whole, so that they undo an import and profit from a newer Cardsift. */
const ETAG_LIFE_MS = 7 * DAY_MS;
const FIRST_WEEK_DAYS = 7;

/** The last whole file of a set's products: its ETag, its build's day, and how many it listed. */
const productsSchema = z.object({ etag: z.string(), day: z.number(), count: z.number() });
const productsNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:products:${game}:${groupId}`;

export function marketPricesOf(cards: readonly Card[]): Prices {
  return new Map(
    cards.flatMap(({ id, variants }) =>
      variants
        .filter(isTcgplayerMarket)
        .map(({ printing, prices }) => [`${id} ${printing}`, prices.at(-1)?.[1] ?? 0] as const),
    ),
  );
}

/** The cards that a 304 would stand for. None if the catalogue no longer has just those in the set. */
async function knownProducts(
  { notes }: Catalogue,
  set: TcgcsvSet,
  held: readonly GroupCard[],
): Promise<KnownProducts | undefined> {
  const key = productsNote(set);
  const file = productsSchema.safeParse((await notes.read([key], Date.now())).get(key)).data;
  if (!file) return undefined;
  const cards = held.flatMap(({ card, syncedOn }) => ((syncedOn ?? 0) >= file.day ? card : []));
  return cards.length === file.count ? { etag: file.etag, cards } : undefined;
}

/** Whether the set's held prices are from before the end of its first week. */
function isNewRelease({ set }: TcgcsvSet, held: readonly GroupCard[]): boolean {
  const { released } = set;
  const isEarly = ({ prices }: Variant): boolean =>
    released !== null && (prices.at(-1)?.[0] ?? 0) <= released + FIRST_WEEK_DAYS;
  return held.every(({ card }) => card.variants.filter(isTcgplayerMarket).every(isEarly));
}

export type SetOutcome = { stored: number } | { failure: FetchFailure } | { heldBack: HeldBack };

export async function pullSet(
  catalogue: Catalogue,
  source: Tcgcsv,
  set: TcgcsvSet,
  { build, isBuildSuspect }: { build: number; isBuildSuspect: boolean },
): Promise<SetOutcome> {
  const day = dayOf(build);
  const inGroup = await catalogue.cardsOfGroups(set.game, [String(set.groupId)]);
  const reply = await source.cards(set, day, await knownProducts(catalogue, set, inGroup));
  if (!reply.ok) return { failure: reply.failure };
  const { cards, etag, hasOnlyPrices } = reply.value;

  const held = marketPricesOf(inGroup.map(({ card }) => card));
  const heldBack = await holdBack(catalogue.notes, {
    subject: `tcgcsv:${set.game}:${set.groupId}`,
    build,
    held,
    incoming: marketPricesOf(cards),
    isNewRelease: isNewRelease(set, inGroup),
    isStrict: isBuildSuspect && [...held.values()].filter(Boolean).length < FEWEST_PRICES,
  });
  if (heldBack) return { heldBack };

  // In one transaction, since a renamed set is recognised by having most of the old one's cards.
  await catalogue.store(cards, { service: 'tcgcsv', day, hasOnlyPrices });
  if (etag) {
    const [now, value] = [Date.now(), { etag, day, count: cards.length }];
    const note = { key: productsNote(set), value, expires: now + ETAG_LIFE_MS };
    await catalogue.notes.write([note], now);
  }
  return { stored: cards.length };
}
