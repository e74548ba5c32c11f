import { faceOf, type Face } from '@/components/card/face';
import { describeOffer } from '@/lib/prices/offers';
import type { Asking, Price } from '@/types/card';
import type { Pricing } from '@/types/money';
import type { Listing } from '@/types/search';
import { dearerNote } from './dearer';
import { numberAndRarity } from './marks';
import { trendOf } from './trend';

/** A result, cut down to what the grid shows. */
export interface Tile {
  id: string;
  name: string;
  set: string;
  detail: string;
  face: Face;
  price: (Price & { variant: string; trend: string | null }) | null;
  /** Only where there is no price. */
  asking?: Asking & { variant: string };
  /** Only where another printing costs far more. */
  dearer?: string;
}

export function tileOf({ card, offer }: Listing, pricing: Pricing, pictures: boolean): Tile {
  const dearer = dearerNote({ card, offer }, pricing);
  return {
    id: card.id,
    name: card.name,
    set: card.set.name,
    detail: numberAndRarity(card),
    face: faceOf(card, pictures),
    price: offer?.price
      ? { ...offer.price, variant: describeOffer(offer), trend: trendOf(offer) }
      : null,
    ...(offer?.asking &&
      !offer.price && { asking: { ...offer.asking, variant: describeOffer(offer) } }),
    ...(dearer && { dearer }),
  };
}
