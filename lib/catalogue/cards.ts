import { sql } from 'kysely';
import type { Card, Variant } from '@/types/card';
import type { Predicate, Reader } from './engine';
import { unpackPrices } from './packing';

export interface HeldCard {
  /** The integer that stands for the card in every other table. */
  key: number;
  card: Card;
}

async function loadVariants(reader: Reader, keys: number[]): Promise<Map<number, Variant[]>> {
  const rows = await reader.db
    .selectFrom('variants')
    .selectAll()
    .where(reader.isIn(sql`card`, keys))
    .orderBy('card')
    .orderBy('position')
    .execute();
  const variants = new Map(keys.map((key): [number, Variant[]] => [key, []]));
  for (const { card, printing, condition, language, source, prices } of rows) {
    const variant = { printing, condition, language, source, prices: unpackPrices(prices) };
    variants.get(card)?.push(variant);
  }
  return variants;
}

/** Whole cards, in the order in which they were first stored. */
export async function loadCards(reader: Reader, which: Predicate): Promise<HeldCard[]> {
  const rows = await reader.db
    .selectFrom('cards')
    .innerJoin('names', 'names.id', 'cards.name_id')
    .innerJoin('sets', 'sets.id', 'cards.set_id')
    .leftJoin('games', 'games.id', 'sets.game')
    .selectAll('cards')
    .select(['names.name', 'sets.game', 'sets.name as set_name', 'sets.code', 'sets.released'])
    .select(['sets.justtcg_id as set_justtcg_id', 'games.name as game_name'])
    .where(which)
    .orderBy('cards.key')
    .execute();
  if (rows.length === 0) return [];

  const keys = rows.map((row) => row.key);
  const variants = await loadVariants(reader, keys);
  return rows.map((row) => ({
    key: row.key,
    card: {
      id: row.id,
      game: row.game,
      ...(row.game_name !== null && { gameName: row.game_name }),
      name: row.name,
      set: {
        name: row.set_name,
        code: row.code,
        released: row.released,
        ...(row.set_justtcg_id !== null && { justtcgId: row.set_justtcg_id }),
      },
      number: row.number,
      rarity: row.rarity,
      kind: row.kind,
      ids: {
        ...(row.tcgplayer_id !== null && { tcgplayer: row.tcgplayer_id }),
        ...(row.scryfall_id !== null && { scryfall: row.scryfall_id }),
        ...(row.justtcg_id !== null && { justtcg: row.justtcg_id }),
      },
      variants: variants.get(row.key) ?? [],
    },
  }));
}

/** Cards are never deleted, so their keys run from 1 without a gap. */
function inRange(place: number, limit: number): Predicate {
  return sql`cards.key > ${place} and cards.key <= ${place + limit}`;
}

export function loadCardRange(reader: Reader, place: number, limit: number): Promise<HeldCard[]> {
  return loadCards(reader, inRange(place, limit));
}

export async function loadIdRange({ db }: Reader, place: number, limit: number): Promise<string[]> {
  const ids = db.selectFrom('cards').select('id').where(inRange(place, limit)).orderBy('key');
  return (await ids.execute()).map(({ id }) => id);
}
