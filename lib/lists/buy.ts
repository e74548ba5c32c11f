// Links to TCGplayer's Mass Entry, which fills a cart from quantities and product ids.
import { groupBy } from '@/lib/format/group-by';
import { knownGame } from '@/lib/games';
import { massEntryUrl, productId } from '@/lib/url/tcgplayer';
import type { ListPage, PricedLine } from '@/types/list';

/** More would make the link longer than servers accept. */
const MOST_PRODUCTS = 400;

/** Mass Entry takes one game at a time. Lines of one product are added up, in their order. */
export function buyLinks(lines: readonly PricedLine[]): ListPage['buyLinks'] {
  const sold = lines.flatMap(({ card, quantity }) => {
    const id = card && quantity > 0 && productId(card);
    return id ? { id, quantity, game: card.game } : [];
  });
  return Array.from(
    groupBy(sold, ({ game }) => game),
    ([id, ofGame]) => {
      const products = Array.from(
        groupBy(ofGame, ({ id }) => id),
        ([product, same]) => ({
          product,
          quantity: same.reduce((sum, { quantity }) => sum + quantity, 0),
        }),
      );
      const game = knownGame(id);
      const linked = products.slice(0, MOST_PRODUCTS);
      const href = massEntryUrl(game?.productLine, linked);
      return { game: game?.name ?? id, href, products: linked.length, of: products.length };
    },
  );
}
