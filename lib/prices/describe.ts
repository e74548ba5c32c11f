import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import type { Card } from '@/types/card';
import { describeVariant, rankOffers } from './offers';

/** A card and its price in words, for a bookmark or a link preview. */
export function describeCard(card: Card): { title: string; description: string } {
  const title = [card.name, card.set.name, card.number].filter(Boolean).join(' · ');
  const [offer] = rankOffers(card);
  const worth = offer?.price
    ? `${formatMoney(offer.price.cents)} (${describeVariant(offer.variant)}) on ${formatDay(offer.price.day)}`
    : 'no price yet';
  return { title, description: `${card.name} from ${card.set.name}: ${worth}.` };
}
