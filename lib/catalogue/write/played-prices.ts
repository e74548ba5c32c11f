// Gives one set's cards a day's prices for played copies, unless they are implausible as a whole.
import { sql } from 'kysely';
import { loadCards, loadProducts, type StoredCard } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { groupBy } from '@/lib/format/group-by';
import { fullSlug } from '@/lib/format/slug';
import { isPlayedSeries, PLAYED_SOURCE, rankOffers, variantKey } from '@/lib/prices/offers';
import type { Card, Day, PlayedPrices, Variant } from '@/types/card';
import { isUnchanged } from './merge';
import { storeOffers } from './offers';
import { nextRevision, writeCardRows } from './rows';
import { mergeVariants, withNoPrice } from './variants';

/** A played copy goes for about half its printing's price to all of it. */
const MOST_TIMES_OFF = 10;

/** How many cards were given a price, or why none was. */
export type StoredPlayed = { cards: number } | { refused: 'empty' | 'implausible' };

const lastCents = ({ prices }: Variant): number => prices.at(-1)?.[1] ?? 0;

/** The set's cards, and any others that the rows name: an imported set may have no group id. */
async function loadSet(writer: Writer, { groupId, rows }: PlayedPrices): Promise<StoredCard[]> {
  const inSet = await loadCards(
    writer,
    sql`cards.set_id in (select id from sets where tcgplayer_id = ${groupId})`,
  );
  const others = new Set(rows.map(({ product }) => product));
  for (const { card } of inSet) others.delete(card.ids.tcgplayer ?? '');
  return [...inSet, ...(await loadProducts(writer, [...others]))];
}

/** Only for printings that the card has. With any other, a played price would be the printing's own. */
function seriesOf(card: Card, rows: PlayedPrices['rows'], day: Day): Variant[] {
  if (card.kind === 'sealed') return [];
  return rows.flatMap(({ printing: named, condition, language, cents }) => {
    const { printing } =
      card.variants.find((each) => fullSlug(each.printing) === fullSlug(named)) ?? {};
    const prices = [[day, cents] as const];
    return printing ? { printing, condition, language, source: PLAYED_SOURCE, prices } : [];
  });
}

/** Each played price as a share of its printing's, where that has one. */
function sharesOf(card: Card, played: readonly Variant[]): number[] {
  const offers = rankOffers(card).filter(({ variant }) => !isPlayedSeries(variant));
  return played.flatMap((series) => {
    const price = offers.find(({ variant }) => variant.printing === series.printing)?.price;
    return price ? lastCents(series) / price.cents : [];
  });
}

/** By the median, so that no one card decides. */
function isImplausible(sharesByCard: readonly number[][]): boolean {
  const median = (values: readonly number[]): number =>
    values.toSorted((a, b) => a - b)[values.length >> 1] ?? 1;
  const timesOff = sharesByCard
    .filter((shares) => shares.length > 0)
    .map((shares) => Math.max(median(shares), 1 / median(shares)));
  const farOff = timesOff.filter((times) => times > MOST_TIMES_OFF).length;
  return farOff > 1 && farOff > timesOff.length / 2;
}

function withOthersEnded(card: Card, played: readonly Variant[], day: Day): Variant[] {
  const listed = new Set(played.map(variantKey));
  return card.variants.map((variant) =>
    isPlayedSeries(variant) && !listed.has(variantKey(variant))
      ? withNoPrice(variant, day)
      : variant,
  );
}

export async function storePlayedPrices(
  writer: Writer,
  prices: PlayedPrices,
): Promise<StoredPlayed> {
  const { day } = prices;
  const rows = groupBy(prices.rows, ({ product }) => product);
  const set = (await loadSet(writer, prices)).map((held) => ({
    held,
    played: seriesOf(held.card, rows.get(held.card.ids.tcgplayer ?? '') ?? [], day),
  }));
  const cards = set.filter(({ played }) => played.length > 0).length;
  const cardsBefore = set.filter(({ held }) =>
    held.card.variants.some((variant) => isPlayedSeries(variant) && lastCents(variant) > 0),
  ).length;
  if (cards === 0 && cardsBefore > 0) return { refused: 'empty' };
  if (isImplausible(set.map(({ held, played }) => sharesOf(held.card, played))))
    return { refused: 'implausible' };

  // A reply with under half the cards may be cut short, so it ends nothing. What it lacks grows old.
  const isWhole = cards >= cardsBefore / 2;
  const changed = set.flatMap(({ held, played }) => {
    const kept = isWhole ? withOthersEnded(held.card, played, day) : held.card.variants;
    const variants = mergeVariants(kept, played, 'import');
    const after = { ...held, card: { ...held.card, variants } };
    return isUnchanged(held, after) ? [] : after;
  });
  if (changed.length > 0)
    await storeOffers(writer, await writeCardRows(writer, changed), [], await nextRevision(writer));
  return { cards };
}
