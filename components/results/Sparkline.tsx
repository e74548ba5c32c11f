import type { ReactNode } from 'react';
import { lastDays, summarize, unbrokenRuns } from '@/lib/prices/series';
import type { Offer } from '@/types/card';

const DAYS = 92;
const [WIDTH, HEIGHT] = [60, 18];

/** The last three months of a price. The figures beside it say the same, so it is decoration. */
export function Sparkline({ offer }: { offer: Offer | null }): ReactNode {
  const prices = offer?.price ? lastDays(offer.variant.prices, DAYS) : [];
  const summary = summarize(prices);
  if (!summary || summary.change === null) return null;

  const { first, last, low, high } = summary;
  // A wobble of a cent or two must not fill the height as a crash would.
  const span = Math.max(high[1] - low[1], high[1] / 10);
  const middle = (high[1] + low[1]) / 2;
  const x = (day: number): number => Math.round(((day - first[0]) / (last[0] - first[0])) * WIDTH);
  const y = (cents: number): string => (HEIGHT * (0.5 - (cents - middle) / span)).toFixed(1);
  const path = unbrokenRuns(prices).map(
    (run) => `M${run.map(([day, cents]) => `${x(day)} ${y(cents)}`).join(' ')}h0`,
  );
  return (
    <svg className="sparkline" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
      <path d={path.join('')} />
    </svg>
  );
}
