import type { Price, PricePoint } from '@/types/card';

/** How far from seven days back a point may lie and still stand for "a week ago". */
const WEEK = { days: 7, least: 6, most: 10 };

/** Percent, to two decimals. */
export function percentChange(from: number, to: number): number {
  return Math.round(((to - from) / from) * 10_000) / 100;
}

export function weekBefore(prices: readonly PricePoint[], day: number): PricePoint | undefined {
  const miss = ([then]: PricePoint): number => Math.abs(day - then - WEEK.days);
  return prices
    .slice(-WEEK.most - 1)
    .filter(([then, cents]) => cents > 0 && day - then >= WEEK.least && day - then <= WEEK.most)
    .sort((a, b) => miss(a) - miss(b))[0];
}

/** The series' last word, or null if that is "no price". */
export function latestPrice(prices: readonly PricePoint[]): Price | null {
  const [day, cents] = prices.at(-1) ?? [0, 0];
  if (cents === 0) return null;
  const before = weekBefore(prices, day);
  return { cents, day, weekChange: before ? percentChange(before[1], cents) : null };
}

/** Both series as one. On a day that both have, the incoming point stands. */
export function mergeHistory(
  held: readonly PricePoint[],
  incoming: readonly PricePoint[],
): readonly PricePoint[] {
  if (held.length === 0) return incoming;
  return [...new Map([...held, ...incoming])].sort(([a], [b]) => a - b);
}

/**
 * As `mergeHistory`, for what a source says now. It dates a price by its last change, which may be
 * before the day on which we noted "no price", so a price that is back removes that note.
 */
export function refreshHistory(
  held: readonly PricePoint[],
  incoming: readonly PricePoint[],
): readonly PricePoint[] {
  const [day, cents] = incoming.at(-1) ?? [];
  if (day === undefined || cents === undefined) return held;
  if (cents === 0) {
    // One point says "no price" for as long as it lasts.
    return mergeHistory(held, held.at(-1)?.[1] === 0 ? incoming.slice(0, -1) : incoming);
  }
  return mergeHistory(
    held.filter(([then, price]) => price > 0 || then <= day),
    incoming,
  );
}
