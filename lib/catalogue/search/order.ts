import { sql, type RawBuilder } from 'kysely';
import { namesSought } from '@/lib/query/tree';
import type { Sort } from '@/types/search';
import type { Plan } from './plan';
import { relevanceTier } from './relevance';

type Sql = RawBuilder<unknown>;
/** Whatever the direction, what has no value comes last. */
type Term = [value: Sql, direction: 'asc' | 'desc'];

export interface Order {
  /** What the terms need besides `offers` as `o`. Left joins, so that `o` stays the outer table. */
  join: Sql;
  /** They end on the card's key, so that paging neither repeats nor skips. */
  terms: Term[];
  /** Whether an index is in this order already. */
  isIndexed?: true;
}

const NAMES = sql`left join names as n on n.id = o.name_id`;
const CARDS = sql`left join cards as c on c.key = o.card`;
const SETS = sql`${CARDS} left join sets as s on s.id = c.set_id`;

const asc = (column: string): Term => [sql.ref(column), 'asc'];
const desc = (column: string): Term => [sql.ref(column), 'desc'];

const PRICE_DESCENDING = [desc('o.cents'), desc('o.card')];
const IN_SET = [asc('c.set_id'), asc('c.number_order'), asc('o.card')];

const ORDERS: Record<Exclude<Sort, 'relevance'>, Order> = {
  'price-desc': { join: sql``, terms: PRICE_DESCENDING, isIndexed: true },
  'price-asc': { join: sql``, terms: [asc('o.cents'), asc('o.card')], isIndexed: true },
  'name-asc': { join: NAMES, terms: [asc('n.folded'), asc('o.card')] },
  'name-desc': { join: NAMES, terms: [desc('n.folded'), desc('o.card')] },
  number: { join: CARDS, terms: [asc('c.number_order'), asc('c.set_id'), asc('o.card')] },
  newest: { join: SETS, terms: [desc('s.released'), ...IN_SET] },
  oldest: { join: SETS, terms: [asc('s.released'), ...IN_SET] },
  gainers: { join: sql``, terms: [desc('o.week_change'), ...PRICE_DESCENDING] },
  losers: { join: sql``, terms: [asc('o.week_change'), ...PRICE_DESCENDING] },
};

export function orderOf({ context, selection: { sort, query, typed = '' } }: Plan): Order {
  if (sort !== 'relevance') return ORDERS[sort];
  const sought = namesSought(query);
  if (sought.length === 0) return ORDERS['price-desc'];
  const tier = relevanceTier(context, sought, typed);
  return { join: NAMES, terms: [[tier, 'asc'], desc('n.fame'), asc('n.id'), ...PRICE_DESCENDING] };
}

export function orderBy({ terms }: Order, backwards: boolean): Sql {
  return sql.join(
    terms.map(([value, direction], at) => {
      const way = (direction === 'asc') === backwards ? sql`desc` : sql`asc`;
      // The card's key is never null, and saying where nulls go would keep an index from serving.
      if (at === terms.length - 1) return sql`${value} ${way}`;
      return sql`${value} ${way} nulls ${backwards ? sql`first` : sql`last`}`;
    }),
  );
}
