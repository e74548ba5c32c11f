import { sql, type RawBuilder } from 'kysely';
import { namesSought } from '@/lib/query/tree';
import type { Sort } from '@/types/search';
import type { Plan } from './plan';
import { byRelevance } from './relevance';

type Sql = RawBuilder<unknown>;

export interface Order {
  /** What the terms need besides `offers` as `o`. Left joins, so that `o` stays the outer table. */
  join: Sql;
  /** They end on the card's key, so that paging neither repeats nor skips. */
  terms: Sql[];
}

const NAMES = sql`left join names as n on n.id = o.name_id`;
const CARDS = sql`left join cards as c on c.key = o.card`;
const SETS = sql`${CARDS} left join sets as s on s.id = c.set_id`;

const DEAREST = [sql`o.cents desc nulls last`, sql`o.card desc`];
const IN_SET = [sql`c.set_id`, sql`c.number_order nulls last`, sql`o.card`];

const ORDERS: Record<Exclude<Sort, 'relevance'>, Order> = {
  'price-desc': { join: sql``, terms: DEAREST },
  'price-asc': { join: sql``, terms: [sql`o.cents nulls last`, sql`o.card`] },
  'name-asc': { join: NAMES, terms: [sql`n.folded`, sql`o.card`] },
  'name-desc': { join: NAMES, terms: [sql`n.folded desc`, sql`o.card desc`] },
  number: { join: CARDS, terms: [sql`c.number_order nulls last`, sql`c.set_id`, sql`o.card`] },
  newest: { join: SETS, terms: [sql`s.released desc nulls last`, ...IN_SET] },
  oldest: { join: SETS, terms: [sql`s.released nulls last`, ...IN_SET] },
  gainers: { join: sql``, terms: [sql`o.week_change desc`, ...DEAREST] },
  losers: { join: sql``, terms: [sql`o.week_change`, ...DEAREST] },
};

export function orderOf({ context, selection: { sort, query, typed = '' } }: Plan): Order {
  if (sort !== 'relevance') return ORDERS[sort];
  const sought = namesSought(query);
  if (sought.length === 0) return ORDERS['price-desc'];
  return { join: NAMES, terms: [...byRelevance(context, sought, typed), ...DEAREST] };
}

/** Whether the index of prices is in this order already. */
export function isByPrice(order: Order): boolean {
  return order === ORDERS['price-desc'] || order === ORDERS['price-asc'];
}
