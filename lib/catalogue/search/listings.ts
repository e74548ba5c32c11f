import { sql } from 'kysely';
import { loadCards } from '@/lib/catalogue/cards';
import type { Predicate } from '@/lib/catalogue/engine';
import type { Shelf } from '@/lib/catalogue/shelves';
import { rankOffers } from '@/lib/prices/offers';
import { MAX_CENTS } from '@/types/card';
import type { Listing } from '@/types/search';
import { allOf, anyOf, onShelves } from './conditions';
import { holdContest } from './contest';
import { isByPrice, orderOf } from './order';
import type { Plan } from './plan';

export interface Window {
  offset: number;
  limit: number;
}

/** With more matches than this, walking all prices in order beats sorting the matches. */
const WORTH_WALKING = 20_000;
/** Above every card's key, so that one number can hold a price and a key. */
const KEY_SPAN = 2 ** 31;

function isResult(plan: Plan, shelves: readonly Shelf[], byIndex: boolean): Predicate {
  const { won, contested, unbeaten } = holdContest(plan, shelves);
  const tests = [
    ...plan.rowTests.map((test) => test('o')),
    onShelves(plan.context, 'o', shelves, { byIndex }),
  ];
  if (contested.length > 0) tests.push(anyOf([onShelves(plan.context, 'o', won), unbeaten()]));
  return allOf(tests);
}

function isCheapestOfItsName(plan: Plan, shelves: readonly Shelf[]): Predicate {
  const span = sql.lit(KEY_SPAN);
  return sql`o.card in (
    select min(coalesce(o.cents, ${sql.lit(MAX_CENTS + 1)}) * ${span} + o.card) % ${span}
    from offers as o where ${isResult(plan, shelves, !plan.byText)} group by o.name_id + 0)`;
}

/** One window of the results, which stand on `shelves`. */
export async function loadListings(
  plan: Plan,
  { shelves, total }: { shelves: readonly Shelf[]; total: number },
  { offset, limit }: Window,
): Promise<Listing[]> {
  if (offset >= total || limit === 0) return [];
  const { context, selection, byText } = plan;
  const order = orderOf(plan);
  const folds = selection.unique === 'names';
  const walks = !byText && !folds && isByPrice(order) && total > WORTH_WALKING;
  const where = [isResult(plan, shelves, !byText && !folds && !walks)];
  if (folds) where.push(isCheapestOfItsName(plan, shelves));

  const { rows } = await sql<{ card: number; rank: number }>`
    select o.card, o.rank from offers as o ${order.join} where ${allOf(where)}
    order by ${sql.join(order.terms)} limit ${limit} offset ${offset}`.execute(context.db);

  const keys = rows.map(({ card }) => card);
  const held = await loadCards(context, context.isIn(sql`cards.key`, keys));
  const cards = new Map(held.map(({ key, card }) => [key, card]));
  return rows.flatMap((row) => {
    const card = cards.get(row.card);
    return card ? [{ card, offer: rankOffers(card)[row.rank] ?? null }] : [];
  });
}
