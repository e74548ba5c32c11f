import type { Card, Offer } from '@/types/card';
import type { Pricing } from '@/types/money';
import { Converter, inMarket } from './convert';
import { groupOffers, isPlayedSeries, variantKey } from './offers';

/** Both must hold: so many times the price shown, and so many cents more, in the market's own currency. */
const FAR_DEARER = { times: 3, cents: 500 };

/**
 * The card's dearest printing, if it costs far more than the offer shown. A card's price is that of its
 * cheapest printing, and whoever holds the other must not leave with that. It is in the page's currency.
 */
export function farDearerPrinting(card: Card, shown: Offer, pricing: Pricing): Offer | null {
  const priced = inMarket(card, pricing.market);
  const { printing } = shown.variant;
  if (priced.variants.every((variant) => variant.printing === printing)) return null;

  const groups = groupOffers(priced);
  const own = groups
    .flat()
    .find(({ variant }) => variantKey(variant) === variantKey(shown.variant));
  if (!own?.price) return null;
  const least = Math.max(own.price.cents * FAR_DEARER.times, own.price.cents + FAR_DEARER.cents);
  const [dearest] = groups
    .map(([offer]) => offer)
    .filter(({ variant, price }) => variant.printing !== printing && price?.isCurrent)
    .filter(({ variant }) => !isPlayedSeries(variant))
    .sort((a, b) => (b.price?.cents ?? 0) - (a.price?.cents ?? 0));
  return dearest?.price && dearest.price.cents >= least
    ? new Converter(pricing).offer(dearest)
    : null;
}
