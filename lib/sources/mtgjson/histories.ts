// Turns one card of AllPrices into the histories of its TCGplayer products.
import { readIsoDay } from '@/lib/format/days';
import { memoize } from '@/lib/format/memoize';
import { MAX_CENTS, type PastPrices, type PricePoint } from '@/types/card';
import type { Market } from '@/types/money';

/** TCGplayer's ids for one of MTGJSON's cards. One that it lacks is empty. */
export interface Products {
  plain: string;
  etched: string;
}

const FINISHES = [
  { finish: 'normal', product: 'plain', isFoil: false },
  { finish: 'foil', product: 'plain', isFoil: true },
  { finish: 'etched', product: 'etched', isFoil: true },
] as const;

const dayNamed = memoize(readIsoDay);

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Any level may be missing. This is not left to zod, since the file has tens of millions of prices. */
function recordAt(value: unknown, path: readonly string[]): Record<string, unknown> {
  const found = path.reduce((held, key) => (isRecord(held) ? held[key] : null), value);
  return isRecord(found) ? found : {};
}

function pointsOf(amounts: Record<string, unknown>): PricePoint[] {
  const points: PricePoint[] = [];
  for (const date in amounts) {
    const [day, amount] = [dayNamed(date), amounts[date]];
    const cents = typeof amount === 'number' ? Math.round(amount * 100) : 0;
    if (day !== null && cents > 0 && cents <= MAX_CENTS) points.push([day, cents]);
  }
  return points.sort((a, b) => a[0] - b[0]);
}

export function historiesOf(
  card: unknown,
  products: Products,
  markets: readonly Market[],
): PastPrices[] {
  return markets.flatMap((market) =>
    FINISHES.filter(({ product }) => products[product]).flatMap(({ finish, product, isFoil }) => {
      const prices = pointsOf(recordAt(card, ['paper', market, 'retail', finish]));
      return prices.length > 0 ? { product: products[product], market, isFoil, prices } : [];
    }),
  );
}
