// What the catalogue holds from a source, for a sync to judge the source's next reply by.
import { sql } from 'kysely';
import { isFoil } from '@/lib/prices/offers';
import type { Card, Cents, Day, PriceGuide } from '@/types/card';
import { loadCards } from './cards';
import type { Reader } from './engine';

export interface GroupCard {
  card: Card;
  /** The day of the last TCGCSV build that listed it. */
  syncedOn: Day | null;
}

/** The products of these TCGplayer groups. */
export function cardsOfGroups(
  reader: Reader,
  game: string,
  groupIds: readonly string[],
): Promise<GroupCard[]> {
  const which = sql<boolean>`cards.tcgplayer_id = cards.id and cards.set_id in (
    select id from sets where game = ${game} and ${reader.isIn(sql`sets.tcgplayer_id`, groupIds)})`;
  return loadCards(reader, which, 'tcgplayer');
}

/** The game's latest prices on Cardmarket, as a guide would give them. */
export async function heldTrends({ db }: Reader, game: string): Promise<PriceGuide['trends']> {
  const rows = await db
    .selectFrom('cardmarket_offers')
    .innerJoin('shelves', 'shelves.id', 'cardmarket_offers.shelf')
    .innerJoin('sets', 'sets.id', 'shelves.set_id')
    .innerJoin('cards', 'cards.key', 'cardmarket_offers.card')
    .select(['cards.cardmarket_id as product', 'shelves.printing', 'cardmarket_offers.cents'])
    .where('sets.game', '=', game)
    .where('cardmarket_offers.cents', 'is not', null)
    .execute();
  const trends = new Map<string, { plain: Cents | null; foil: Cents | null }>();
  for (const { product, printing, cents } of rows) {
    if (product === null) continue;
    const trend = trends.get(product) ?? { plain: null, foil: null };
    trend[isFoil(printing ?? '') ? 'foil' : 'plain'] = cents;
    trends.set(product, trend);
  }
  return trends;
}
