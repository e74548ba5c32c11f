import { formatDay } from '@/lib/format/days';
import { formatMoney, formatPrice } from '@/lib/format/money';
import type { Card, Offer } from '@/types/card';
import type { Pricing } from '@/types/money';
import { shownOffers } from './convert';
import { describeVariant } from './offers';

function describePrice(offer: Offer | undefined): string {
  if (offer?.price) {
    const { day, isCurrent } = offer.price;
    const when = `${isCurrent ? '' : 'last seen '}on ${formatDay(day)}`;
    return `${formatPrice(offer.price)} (${describeVariant(offer.variant)}) ${when}`;
  }
  if (!offer?.asking) return 'no price yet';
  return `no market price, and listed from ${formatMoney(offer.asking.low, offer.asking.currency)} on ${formatDay(offer.asking.day)}`;
}

/** A card and its price in words, for a bookmark or a link preview. */
export function describeCard(card: Card, pricing: Pricing): { title: string; description: string } {
  const title = [card.name, card.set.name, card.number].filter(Boolean).join(' · ');
  const price = describePrice(shownOffers(card, pricing)[0]?.[0]);
  return { title, description: `${card.name} from ${card.set.name}: ${price}.` };
}
