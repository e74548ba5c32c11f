import type { Catalogue } from '@/lib/catalogue';
import type { IdPair } from '@/types/card';
import { holdBack, type HeldBack, type Prices } from './hold-back';

const present = (products: string[]): Prices => new Map(products.map((product) => [product, 1]));

/** A card that loses its link loses its price on Cardmarket, so a list of links is judged as prices are. */
export async function replaceLinks(
  catalogue: Catalogue,
  game: string,
  pairs: readonly IdPair[],
  build: string | number,
): Promise<HeldBack | null> {
  const heldBack = await holdBack(catalogue.notes, {
    subject: `links:${game}`,
    build,
    held: present(await catalogue.productsLinkedIn(game)),
    incoming: present(pairs.flatMap(([id, product]) => (id === null ? [] : product))),
    noun: 'link',
  });
  if (!heldBack) await catalogue.replaceMarketLinks(game, pairs);
  return heldBack;
}
