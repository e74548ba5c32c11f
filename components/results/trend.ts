import { lastDays, summarize, splitAtGaps } from '@/lib/prices/series';
import type { Offer } from '@/types/card';
import { SPARKLINE } from './Sparkline';

const DAYS = 92;

/** The last three months of a price, as a sparkline's path. Null where there is no line to draw. */
export function trendOf(offer: Offer | null): string | null {
  const prices = offer?.price?.isCurrent ? lastDays(offer.variant.prices, DAYS) : [];
  const summary = summarize(prices);
  if (!summary || summary.change === null) return null;

  const { first, last, low, high } = summary;
  const { width, height } = SPARKLINE;
  // A wobble of a cent or two must not fill the height as a crash would.
  const span = Math.max(high[1] - low[1], high[1] / 10);
  const middle = (high[1] + low[1]) / 2;
  const x = (day: number): number => Math.round(((day - first[0]) / (last[0] - first[0])) * width);
  const y = (cents: number): number =>
    Math.round(10 * height * (0.5 - (cents - middle) / span)) / 10;
  return splitAtGaps(prices)
    .map((run) => `M${run.map(([day, cents]) => `${x(day)} ${y(cents)}`).join(' ')}h0`)
    .join('');
}
