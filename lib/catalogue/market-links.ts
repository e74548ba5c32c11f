// The pairs of TCGplayer's and Cardmarket's ids that Scryfall and LorcanaJSON publish.
import { sql } from 'kysely';
import { groupBy } from '@/lib/format/group-by';
import type { IdPair } from '@/types/card';
import type { Reader, Writer } from './engine';

/** Keeps the pairs whose two ids stand in no other pair. */
function oneToOne(pairs: readonly IdPair[]): [tcgplayer: string, cardmarket: string][] {
  const distinct = [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
  const byTcgplayer = groupBy(distinct, ([id]) => id);
  const byProduct = groupBy(distinct, ([, product]) => product);
  return distinct.flatMap(([id, product]) => {
    const isSole = byTcgplayer.get(id)?.length === 1 && byProduct.get(product)?.length === 1;
    return id !== null && isSole ? [[id, product]] : [];
  });
}

/** Replaces a game's links, and returns how many it has now. */
export async function replaceMarketLinks(
  writer: Writer,
  game: string,
  pairs: readonly IdPair[],
): Promise<number> {
  const links = oneToOne(pairs);
  const ids = links.map(([id]) => id);
  await sql`delete from market_links where game = ${game} or ${writer.isIn(sql`tcgplayer_id`, ids)}`.execute(
    writer.db,
  );
  await writer.insert(
    'market_links',
    links.map(([id, product]) => ({
      market: 'cardmarket' as const,
      tcgplayer_id: id,
      game,
      product,
    })),
  );
  return links.length;
}

/** TCGplayer's ids, by Cardmarket's. */
export async function linkedProducts(
  { db, isIn }: Reader,
  products: readonly string[],
): Promise<Map<string, string>> {
  const found = db.selectFrom('market_links').select(['product', 'tcgplayer_id']);
  const rows = await found.where(isIn(sql`product`, products)).execute();
  return new Map(rows.map((row) => [row.product, row.tcgplayer_id]));
}

/** Cardmarket's ids of the game's linked cards. */
export async function productsLinkedIn({ db }: Reader, game: string): Promise<string[]> {
  const links = db.selectFrom('market_links').select('product').where('game', '=', game);
  return (await links.execute()).map(({ product }) => product);
}

export async function hasMarketLinks({ db }: Reader, game: string): Promise<boolean> {
  const links = db.selectFrom('market_links').select('product').where('game', '=', game);
  return !!(await links.limit(1).executeTakeFirst());
}
