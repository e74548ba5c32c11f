import { sql, type RawBuilder } from 'kysely';
import { hasDigit } from '@/lib/query/numbers';
import { conjuncts, namesSought } from '@/lib/query/tree';
import type { Query } from '@/types/query';
import { isHoldingSort, type HoldingSort, type Sort } from '@/types/search';
import { onShelves, shelvesWhere, testOf, type Context } from './conditions';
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

const ORDERS: Record<Exclude<Sort, 'relevance' | HoldingSort>, Order> = {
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

function preferredFirst(context: Context, preferred: Query): Term {
  const test = testOf(context, preferred);
  const holds =
    'row' in test ? test.row('o') : onShelves(context, 'o', shelvesWhere(context, test.shelf));
  return [sql`case when ${holds} then 0 else 1 end`, 'asc'];
}

function inGivenOrder(ids: readonly string[]): Order {
  const places = ids.map((id, at) => sql`when ${id} then ${sql.lit(at)}`);
  const place: Term = [sql`case c.id ${sql.join(places, sql` `)} end`, 'asc'];
  return { join: CARDS, terms: [place, asc('o.card')] };
}

/** With `isOneName`, the results are versions of one name, among which only a number can rank. */
export function orderOf({ context, selection }: Plan, isOneName: boolean): Order {
  const { sort, query, names, preferred = [], typed = '' } = selection;
  if (selection.byStat) {
    const { stat, direction } = selection.byStat;
    const join = sql`left join rule_index as r on r.id = o.rules`;
    return { join, terms: [[sql.ref(`r.${stat}`), direction], ...PRICE_DESCENDING] };
  }
  if (sort !== 'relevance') return ORDERS[isHoldingSort(sort) ? 'price-desc' : sort];
  const given = conjuncts(query).find((part) => part.type === 'cards');
  if (given) return inGivenOrder(given.ids);

  const first = preferred.map((each) => preferredFirst(context, each));
  const sought = names ?? namesSought(query);
  if (sought.length === 0 || (isOneName && !sought.some(hasDigit))) {
    return first.length > 0
      ? { join: sql``, terms: [...first, ...PRICE_DESCENDING] }
      : ORDERS['price-desc'];
  }
  const tier: Term = [relevanceTier(context, sought, typed), 'asc'];
  // Who asks for a set or for alternate art is after a version, and not the most printed name.
  const byName = first.length > 0 ? [] : [desc('n.fame'), asc('n.id')];
  return { join: NAMES, terms: [...first, tier, ...byName, ...PRICE_DESCENDING] };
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
