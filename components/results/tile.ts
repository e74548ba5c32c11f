import { faceOf, type Face } from '@/components/card/face';
import type { CardToAdd } from '@/components/collection/AddButton';
import { describeOffer, isEnglish } from '@/lib/prices/offers';
import type { Asking, Card, Offer, Price } from '@/types/card';
import type { Pricing } from '@/types/money';
import type { Listing } from '@/types/search';
import { dearerNote } from './dearer';
import { numberAndRarity } from './marks';
import { trendOf } from './trend';

/** A result, cut down to what the grid shows. */
export interface Tile extends CardToAdd {
  key?: string;
  href?: string;
  set: string;
  detail: string;
  face: Face;
  price: (Price & { variant: string; trend: string | null }) | null;
  /** Only where there is no price. */
  asking?: Asking & { variant: string };
  /** Only where another printing costs far more. */
  dearer?: string;
}

/** What a result's Add button adds. */
export function toAdd({ id, name }: Card, offer: Offer | null | undefined): CardToAdd {
  if (!offer) return { id, name };
  const { printing, language } = offer.variant;
  return isEnglish(offer.variant) ? { id, name, printing } : { id, name, printing, language };
}

export function tileOf(
  { key, href, card, offer }: Listing,
  pricing: Pricing,
  pictures: boolean,
): Tile {
  const dearer = dearerNote({ card, offer }, pricing);
  return {
    ...(key && { key }),
    ...(href && { href }),
    ...toAdd(card, offer),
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
