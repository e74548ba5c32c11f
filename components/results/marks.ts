import { plainMoney } from '@/lib/format/money';
import type { Card, Price } from '@/types/card';

/** The attributes by which scripts read a result from the page. */
export function dataAttributes(id?: string, price?: Price | null): object {
  return {
    'data-card-id': id,
    'data-price': price ? plainMoney(price.cents, price.currency) : undefined,
    'data-currency': price?.currency,
  };
}

/** `4/102 · Rare Holo`, after `Presale` for a product that is not out yet. */
export function numberAndRarity({ number, rarity, kind, isPresale }: Card): string {
  const parts = [number && (/^\d+$/.test(number) ? `#${number}` : number), rarity];
  const facts = parts.filter(Boolean).join(' · ') || (kind === 'sealed' ? 'Sealed product' : '');
  return [isPresale && 'Presale', facts].filter(Boolean).join(' · ');
}
