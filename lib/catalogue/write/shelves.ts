import { sql, type RawBuilder } from 'kysely';
import type { Writer } from '@/lib/catalogue/engine';
import { OFFER_TABLES, type Tables } from '@/lib/catalogue/tables';
import type { Market } from '@/types/money';
import { intern } from './intern';

/** The offers on a shelf agree in all of these. Its stored key has them in this order. */
const SHELF_COLUMNS = [
  'market',
  'set_id',
  'rarity',
  'kind',
  'printing',
  'condition',
  'language',
  'leads',
] as const;

export type ShelfFacts = Pick<Tables['shelves'], (typeof SHELF_COLUMNS)[number]>;

export interface OnShelf {
  shelf: ShelfFacts;
  shelfKey: string;
}

export function onShelf(shelf: ShelfFacts): OnShelf {
  return { shelf, shelfKey: SHELF_COLUMNS.map((column) => shelf[column]).join('/') };
}

/** Adds the shelves that are missing, and returns a function that gives the id of each. */
export async function storeShelves(
  writer: Writer,
  items: readonly OnShelf[],
  revision: number,
): Promise<(item: OnShelf) => number> {
  const held = await writer.db
    .selectFrom('shelves')
    .select(['key', 'id'])
    .where(writer.isIn(sql`key`, [...new Set(items.map(({ shelfKey }) => shelfKey))]))
    .execute();
  const empty = { size: 0, value: 0, days: null, prices: null, rules: null, profiles: null };
  const { idOf } = await intern(writer, 'shelves', {
    items,
    held: held.map(({ key, id }) => [key, id]),
    keyOf: ({ shelfKey }) => shelfKey,
    rowOf: ({ shelf, shelfKey: key }, id) => ({ id, key, ...shelf, ...empty, revision }),
  });
  return idOf;
}

const joined = (column: string): RawBuilder<unknown> =>
  sql`string_agg(cast(coalesce(${sql.ref(column)}, 0) as text), ',')`;

export async function recountShelves(
  writer: Writer,
  market: Market,
  offers: readonly { shelf: number }[],
  revision: number,
): Promise<void> {
  const table = sql.table(OFFER_TABLES[market]);
  const ids = [...new Set(offers.map(({ shelf }) => shelf))];
  await sql`
    update shelves set revision = ${revision}, (size, value, days) = (
      select coalesce(sum(size), 0), coalesce(sum(value), 0), string_agg(day || ',' || size, ',')
      from (select day, count(*) as size, sum(cents) as value
        from ${table} where shelf = shelves.id group by day) as by_day),
      (prices, rules, profiles) = (
        select ${joined('cents')},
          case when count(profile) > 0 then ${joined('rules')} end,
          case when count(profile) > 0 then ${joined('profile')} end
        from ${table} where shelf = shelves.id)
    where ${writer.isIn(sql`id`, ids)}`.execute(writer.db);
}
