import type { ReactNode } from 'react';
import { formatPrice } from '@/lib/format/money';
import { describeOffer } from '@/lib/prices/offers';
import type { Offer } from '@/types/card';

export function DearerPrinting({ offer }: { offer: Offer | null }): ReactNode {
  if (!offer?.price) return null;
  return (
    <p className="mt-2 text-small text-muted">
      Check which you have: {describeOffer(offer)} is priced at{' '}
      <b className="text-ink">{formatPrice(offer.price)}</b>.
    </p>
  );
}
