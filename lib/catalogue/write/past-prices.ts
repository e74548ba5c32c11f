// Fills the days that a market's series lack, from another record of the same prices.
import { loadProducts } from '@/lib/catalogue/cards';
import type { Writer } from '@/lib/catalogue/engine';
import { groupBy } from '@/lib/format/group-by';
import { inMarket } from '@/lib/prices/convert';
import { mergeHistory } from '@/lib/prices/history';
import { isFoil } from '@/lib/prices/offers';
import type { Card, PastPrices, PricePoint, Variant } from '@/types/card';
import { storeOffers } from './offers';
import { nextRevision, writeCardRows } from './rows';

/** Two records of one day's price are taken at different hours, so they may differ a little. */
const SAME_DAY = { ratio: 1.1, cents: 2 };
/** If they share no day, the first price that we hold after theirs must be this near. */
const LATER_DAY = { ratio: 2, days: 7 };

/** Counts of series. */
export interface Filled {
  filled: number;
  agreeing: number;
  disagreeing: number;
}

function isWithin(ratio: number, a: number, b: number): boolean {
  return Math.max(a, b) <= Math.max(Math.min(a, b) * ratio, Math.min(a, b) + SAME_DAY.cents);
}

/** Whether they are one printing's prices. Null if there is nothing to judge that by. */
function agrees(held: readonly PricePoint[], past: readonly PricePoint[]): boolean | null {
  const ours = new Map(held.filter(([, cents]) => cents > 0));
  const shared = past.filter(([day]) => ours.has(day));
  if (shared.length > 0) {
    const alike = shared.filter(([day, cents]) =>
      isWithin(SAME_DAY.ratio, cents, ours.get(day) ?? 0),
    );
    return alike.length > shared.length / 2;
  }
  const [lastDay, last] = past.at(-1) ?? [0, 0];
  const next = [...ours].find(([day]) => day > lastDay && day <= lastDay + LATER_DAY.days);
  return next ? isWithin(LATER_DAY.ratio, last, next[1]) : null;
}

/** Never a day after the last one held, so the current price stays. Nor one after a "no price". */
function missingDays(held: readonly PricePoint[], past: readonly PricePoint[]): PricePoint[] {
  let at = 0;
  return past.filter(([day]) => {
    while ((held[at]?.[0] ?? Infinity) < day) at++;
    const next = held[at];
    return next !== undefined && next[0] > day && held[at - 1]?.[1] !== 0;
  });
}

/** The market's own series for that finish. None if the card lacks the finish, or has it twice. */
function seriesFor(card: Card, past: PastPrices): Variant | undefined {
  const [series, second] = inMarket(card, past.market).variants.filter(
    ({ source, condition, printing }) =>
      source === past.market && condition === null && isFoil(printing) === past.isFoil,
  );
  return second ? undefined : series;
}

export async function fillHistories(
  writer: Writer,
  histories: readonly PastPrices[],
): Promise<Filled> {
  const byProduct = groupBy(histories, ({ product }) => product);
  const counts: Filled = { filled: 0, agreeing: 0, disagreeing: 0 };

  /** Changes the card in place, and answers whether it did. */
  function fill(card: Card, past: PastPrices): boolean {
    const series = seriesFor(card, past);
    const isAlike = series ? agrees(series.prices, past.prices) : null;
    if (isAlike !== null) counts[isAlike ? 'agreeing' : 'disagreeing']++;
    const missing = series && isAlike ? missingDays(series.prices, past.prices) : [];
    if (!series || missing.length === 0) return false;
    series.prices = mergeHistory(missing, series.prices);
    counts.filled++;
    return true;
  }

  const changed = (await loadProducts(writer, [...byProduct.keys()])).filter(({ card }) => {
    const own = byProduct.get(card.ids.tcgplayer ?? '') ?? [];
    return own.map((past) => fill(card, past)).includes(true);
  });
  if (changed.length > 0)
    await storeOffers(writer, await writeCardRows(writer, changed), [], await nextRevision(writer));
  return counts;
}
