import type { PricePoint } from '@/types/card';
import { percentChange } from './history';

/** No source is sampled more thinly than this, so a longer step is always a gap. */
const LONGEST_STEP_DAYS = 35;
/** A step of up to a week is never a gap. */
const SHORTEST_GAP_DAYS = 8;

/** The last `days` of a series, counted back from its last price. */
export function lastDays(prices: readonly PricePoint[], days: number): PricePoint[] {
  const [end] = prices.findLast(([, cents]) => cents > 0) ?? [];
  return end === undefined ? [] : prices.filter(([day]) => day >= end - days && day <= end);
}

function isGapBefore(prices: readonly PricePoint[], at: number): boolean {
  const step = (to: number): number => (prices[to]?.[0] ?? NaN) - (prices[to - 1]?.[0] ?? NaN);
  const around = [step(at - 1), step(at + 1)].filter(Number.isFinite);
  const isOutOfStep = around.length > 0 && step(at) > 4 * Math.max(...around);
  return step(at) > LONGEST_STEP_DAYS || (step(at) >= SHORTEST_GAP_DAYS && isOutOfStep);
}

/** Splits a series for charting, at each "no price" point and each gap in the data. */
export function splitAtGaps(prices: readonly PricePoint[]): PricePoint[][] {
  const runs: PricePoint[][] = [[]];
  for (const [at, point] of prices.entries()) {
    if (point[1] === 0 || isGapBefore(prices, at)) runs.push([]);
    if (point[1] > 0) runs.at(-1)?.push(point);
  }
  return runs.filter((run) => run.length > 0);
}

export interface SeriesSummary {
  first: PricePoint;
  last: PricePoint;
  low: PricePoint;
  high: PricePoint;
  /** Percent from first to last. Null for a single point. */
  change: number | null;
}

export function summarize(prices: readonly PricePoint[]): SeriesSummary | null {
  const priced = prices.filter(([, cents]) => cents > 0);
  const [first, last] = [priced[0], priced.at(-1)];
  if (!first || !last) return null;
  return {
    first,
    last,
    low: priced.reduce((low, point) => (point[1] <= low[1] ? point : low)),
    high: priced.reduce((high, point) => (point[1] >= high[1] ? point : high)),
    change: first === last ? null : percentChange(first[1], last[1]),
  };
}
