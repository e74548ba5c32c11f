import type { Card } from '@/types/card';

/** The Content-Security-Policy in next.config.ts names it too. */
export const PICTURE_ORIGIN = 'https://tcgplayer-cdn.tcgplayer.com';

export function productId({ ids }: Pick<Card, 'ids'>): string | null {
  return ids.tcgplayer && /^\d+$/.test(ids.tcgplayer) ? ids.tcgplayer : null;
}

export function pictureUrl(
  card: Pick<Card, 'ids' | 'hasPicture'>,
  size: 'small' | 'large',
): string | null {
  const id = card.hasPicture === false ? null : productId(card);
  return id && `${PICTURE_ORIGIN}/product/${id}_${size === 'small' ? '200w' : 'in_1000x1000'}.jpg`;
}

export function productUrl(card: Pick<Card, 'ids'>): string | null {
  const id = productId(card);
  return id && `https://www.tcgplayer.com/product/${id}`;
}

export function massEntryUrl(
  productLine: string | undefined,
  items: readonly { product: string; quantity: number }[],
): string {
  const entries = items.map(({ product, quantity }) => `${quantity}-${product}`).join('||');
  const line = productLine ? `productline=${encodeURIComponent(productLine)}&` : '';
  return `https://www.tcgplayer.com/massentry?${line}c=${encodeURIComponent(entries)}`;
}
