import type { ReactNode } from 'react';
import { formatPrice } from '@/lib/format/money';
import { describeOffer } from '@/lib/prices/offers';
import type { Offer, OfferGroup } from '@/types/card';

/** Both must hold: so many times the price shown, and so many cents more. */
const FAR_DEARER = { times: 3, cents: 500 };

/** The page leads with the cheapest printing. Whoever holds a far dearer one must not leave with that price. */
export function DearerPrinting({
  shown,
  groups,
}: {
  shown: Offer;
  groups: OfferGroup[];
}): ReactNode {
  if (!shown.price) return null;
  const { cents } = shown.price;
  const [dearest] = groups
    .map(([offer]) => offer)
    .filter(({ variant, price }) => price?.isCurrent && variant.printing !== shown.variant.printing)
    .sort((a, b) => (b.price?.cents ?? 0) - (a.price?.cents ?? 0));
  const least = Math.max(cents * FAR_DEARER.times, cents + FAR_DEARER.cents);
  if (!dearest?.price || dearest.price.cents < least) return null;
  return (
    <p className="mt-2 text-small text-muted">
      Check which you have: {describeOffer(dearest)} is priced at{' '}
      <b className="text-ink">{formatPrice(dearest.price)}</b>.
    </p>
  );
}
