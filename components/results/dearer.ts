import { formatPrice } from '@/lib/format/money';
import { farDearerPrinting } from '@/lib/prices/dearer';
import { describeOffer } from '@/lib/prices/offers';
import type { Pricing } from '@/types/money';
import type { Listing } from '@/types/search';

/** `If Foil: $1,500.00`, for a result that has a far dearer printing than the one priced. */
export function dearerNote({ card, offer }: Listing, pricing: Pricing): string | null {
  const dearer = offer && farDearerPrinting(card, offer, pricing);
  return dearer?.price ? `If ${describeOffer(dearer)}: ${formatPrice(dearer.price)}` : null;
}
