import type { Day, Price, PricePoint } from '@/types/card';

/** How far from seven days back a point may lie and still stand for "a week ago". */
const WEEK = { days: 7, least: 6, most: 10 };
/** A price is current until its card has an update more than this many days later. */
export const CURRENT_DAYS = 30;
/** A price's usual level is the median of this many days before last week's point. */
const USUAL_DAYS = 56;

/** Percent, to two decimals. */
export function percentChange(from: number, to: number): number {
  return Math.round(((to - from) / from) * 10_000) / 100;
}

export function weekBefore(prices: readonly PricePoint[], day: number): PricePoint | undefined {
  const daysOff = ([then]: PricePoint): number => Math.abs(day - then - WEEK.days);
  return prices
    .slice(-WEEK.most - 1)
    .filter(([then, cents]) => cents > 0 && day - then >= WEEK.least && day - then <= WEEK.most)
    .sort((a, b) => daysOff(a) - daysOff(b))[0];
}

/** The day by which daily prices give a series its weekly change. Null if it has one, or has no price. */
export function trendStart(prices: readonly PricePoint[]): Day | null {
  const [last, cents] = prices.at(-1) ?? [0, 0];
  if (cents === 0 || weekBefore(prices, last)) return null;
  // Prices from before a long gap will never be a week old again.
  const [first] = prices.find(([day, price]) => price > 0 && last - day < WEEK.least) ?? [last];
  return first + WEEK.days;
}

/** The last price, or null if the series ends on "no price". `newest` is the card's last update. */
export function latestPrice(prices: readonly PricePoint[], newest: Day): Price | null {
  const [day, cents] = prices.at(-1) ?? [0, 0];
  if (cents === 0) return null;
  const isCurrent = newest - day <= CURRENT_DAYS;
  const before = isCurrent ? weekBefore(prices, day) : undefined;
  return { cents, day, isCurrent, weekChange: before ? percentChange(before[1], cents) : null };
}

/**
 * Whether the last week's change mostly undoes an earlier one, as in $15, $15, $1, $15. A real move
 * also takes the price away from its usual level, by at least half as much on a scale of ratios.
 */
export function isRebound(prices: readonly PricePoint[]): boolean {
  const [day, cents] = prices.at(-1) ?? [0, 0];
  const [lastWeek, before] = weekBefore(prices, day) ?? [day, cents];
  if (before === cents) return false;
  const earlier = prices
    .filter(([then, price]) => price > 0 && then < lastWeek && then >= lastWeek - USUAL_DAYS)
    .map(([, price]) => price)
    .sort((a, b) => a - b);
  // Of two middle prices, the one nearer to today's, so that a doubt counts against the move.
  const middle = (earlier.length - 1) / 2;
  const usual = earlier[cents > before ? Math.ceil(middle) : Math.floor(middle)] ?? before;
  return Math.log(cents / usual) / Math.log(cents / before) < 0.5;
}

/** Merges two series. On a day that both have, the incoming point wins. */
export function mergeHistory(
  held: readonly PricePoint[],
  incoming: readonly PricePoint[],
): readonly PricePoint[] {
  const [lastHeld, firstNew] = [held.at(-1), incoming[0]];
  if (!lastHeld || !firstNew) return lastHeld ? held : incoming;
  if (lastHeld[0] < firstNew[0]) return held.concat(incoming);
  return [...new Map([...held, ...incoming])].sort(([a], [b]) => a - b);
}

/** Of the "no price" points that end a series, keeps only the first and the last. */
export function trimNoPriceRun(prices: readonly PricePoint[]): readonly PricePoint[] {
  const first = prices.findLastIndex(([, cents]) => cents > 0) + 1;
  return prices.length - first > 2
    ? prices.toSpliced(first + 1, prices.length - first - 2)
    : prices;
}
