import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import type { Card, Offer } from '@/types/card';
import { describeVariant, rankOffers } from './offers';

function describePrice(offer: Offer | undefined): string {
  if (offer?.price) {
    const { cents, day, isCurrent } = offer.price;
    const when = `${isCurrent ? '' : 'last seen '}on ${formatDay(day)}`;
    return `${formatMoney(cents)} (${describeVariant(offer.variant)}) ${when}`;
  }
  if (!offer?.asking) return 'no price yet';
  return `no market price, and listed from ${formatMoney(offer.asking.low)} on ${formatDay(offer.asking.day)}`;
}

/** A card and its price in words, for a bookmark or a link preview. */
export function describeCard(card: Card): { title: string; description: string } {
  const title = [card.name, card.set.name, card.number].filter(Boolean).join(' · ');
  const price = describePrice(rankOffers(card)[0]);
  return { title, description: `${card.name} from ${card.set.name}: ${price}.` };
}
