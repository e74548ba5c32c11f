import { plainMoney } from '@/lib/format/money';
import type { Card, Price } from '@/types/card';

/** The attributes by which scripts read a result from the page. */
export function dataAttributes(id?: string, price?: Price | null): object {
  return { 'data-card-id': id, 'data-price': price ? plainMoney(price.cents) : undefined };
}

/** `4/102 · Rare Holo` */
export function numberAndRarity({ number, rarity, kind }: Card): string {
  const parts = [number && (/^\d+$/.test(number) ? `#${number}` : number), rarity];
  return parts.filter(Boolean).join(' · ') || (kind === 'sealed' ? 'Sealed product' : '');
}
