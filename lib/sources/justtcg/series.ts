import { z } from 'zod';
import { dayOf } from '@/lib/format/days';
import { MAX_CENTS, type Cents, type Day, type PricePoint } from '@/types/card';

const dollarsAsCents = z
  .number()
  .min(0)
  .max(MAX_CENTS / 100)
  .transform((dollars) => Math.round(dollars * 100));

const unixSeconds = z
  .union([z.number(), z.string().regex(/^\d+$/).transform(Number)])
  .pipe(z.number().nonnegative());

const pointSchema = z.object({ p: dollarsAsCents, t: unixSeconds }).nullable().catch(null);

/** The fields of a variant that make up its series. */
export const pricingSchema = z.object({
  price: dollarsAsCents.nullish(),
  lastUpdated: unixSeconds.nullish(),
  priceStatus: z.string().nullish().catch(null),
  lastKnownPrice: dollarsAsCents.nullish().catch(null),
  priceHistory: z.array(pointSchema).catch([]),
});
type Pricing = z.infer<typeof pricingSchema>;

/** The last price of each UTC day, oldest first. */
function dailyPoints(history: Pricing['priceHistory']): PricePoint[] {
  const points = history
    .flatMap((point) => (point && point.p > 0 && point.t > 0 ? [point] : []))
    .sort((a, b) => a.t - b.t);
  return [...new Map(points.map(({ p, t }) => [dayOf(t * 1000), p]))];
}

function endOn(points: readonly PricePoint[], day: Day, cents: Cents): PricePoint[] {
  return [...points.filter(([then]) => then < day), [day, cents]];
}

export function seriesOf(pricing: Pricing, today: Day): PricePoint[] {
  const history = dailyPoints(pricing.priceHistory).filter(([day]) => day <= today);
  const updated = pricing.lastUpdated ? Math.min(dayOf(pricing.lastUpdated * 1000), today) : null;
  if (pricing.price && pricing.priceStatus !== 'expired') {
    return endOn(history, updated ?? today, pricing.price);
  }

  const lastKnown = pricing.lastKnownPrice || pricing.price;
  // Today's point says "no price", so the last known one belongs to yesterday at the latest.
  const lastKnownDay = Math.min(updated ?? history.at(-1)?.[0] ?? today, today - 1);
  const past = lastKnown ? endOn(history, lastKnownDay, lastKnown) : history;
  return past.length > 0 ? endOn(past, today, 0) : [];
}
