import { plainMoney } from '@/lib/format/money';
import type { Card } from '@/types/card';
import type { Listing } from '@/types/search';

/** The attributes by which scripts read a result from the page. */
export function resultMarks({ card, offer }: Listing): Record<string, string | undefined> {
  return {
    'data-card-id': card.id,
    'data-price': offer?.price ? plainMoney(offer.price.cents) : undefined,
  };
}

/** `4/102 · Rare Holo` */
export function numberAndRarity({ number, rarity, kind }: Card): string {
  const parts = [number && (/^\d+$/.test(number) ? `#${number}` : number), rarity];
  return parts.filter(Boolean).join(' · ') || (kind === 'sealed' ? 'Sealed product' : '');
}
