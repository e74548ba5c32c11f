import { sql } from 'kysely';
import { loadCards, withFacts } from '@/lib/catalogue/cards';
import type { Predicate } from '@/lib/catalogue/engine';
import { inMarket } from '@/lib/prices/convert';
import { rankOffers } from '@/lib/prices/offers';
import { MAX_CENTS } from '@/types/card';
import type { Listing } from '@/types/search';
import { allOf, offersOf, isAmong } from './conditions';
import { isBestOffer, isResult } from './best-offers';
import type { Counted } from './counts';
import { orderBy, orderOf, type Order } from './order';
import type { Plan } from './plan';
import { topRankedNames } from './relevance';

export interface ResultRange {
  offset: number;
  limit: number;
}

interface Row {
  card: number;
  rank: number;
}

/** When more than this share of all offers match, scanning a sorted index beats sorting the matches. */
const INDEX_SCAN_SHARE = 0.03;
/** From this many matches, ranking them all is worth avoiding. */
const MANY_TO_RANK = 500;
/** Above every card's key, so that one number can hold a price and a key. */
const KEY_SPAN = 2 ** 31;

function isCheapestOfItsName(plan: Plan, counted: Counted): Predicate {
  const span = sql.lit(KEY_SPAN);
  return sql`o.card in (
    select min(coalesce(o.cents, ${sql.lit(MAX_CENTS + 1)}) * ${span} + o.card) % ${span}
    from ${offersOf(plan.context)} as o where ${isResult(plan, counted.tally, !plan.usesTextIndex)} group by o.name_id + 0)`;
}

function withoutRulesIndex(plan: Plan): Plan {
  const rowTests = plan.rowTests.map((test) =>
    test.among
      ? isAmong(plan.context, test.among.column, test.among.ids, { byIndex: false })
      : test,
  );
  return { ...plan, rowTests };
}

async function selectRows(
  plan: Plan,
  where: Predicate,
  order: Order,
  { offset, limit }: ResultRange,
  backwards = false,
): Promise<Row[]> {
  const { rows } = await sql<Row>`
    select o.card, o.rank from ${offersOf(plan.context)} as o ${order.join} where ${where}
    order by ${orderBy(order, backwards)} limit ${limit} offset ${offset}`.execute(plan.context.db);
  return backwards ? rows.reverse() : rows;
}

async function findRows(plan: Plan, counted: Counted, window: ResultRange): Promise<Row[]> {
  const { selection, usesTextIndex, context } = plan;
  const { total, tally } = counted;
  const order = orderOf(
    plan,
    tally.every((each) => each.isOneName),
  );
  const onePerName = selection.unique === 'names';

  // If the names that rank first fill the range, skip ranking the others.
  const names =
    total > MANY_TO_RANK && !onePerName && plan.rowTests.length === 1
      ? topRankedNames(selection)
      : null;
  if (names) {
    const where = allOf([sql`o.name_id in (${names})`, isBestOffer(plan, counted.tally, false)]);
    const rows = await selectRows(plan, where, order, window);
    if (rows.length === window.limit) return rows;
  }

  const isBroad = order.isIndexed && total > context.directory.offers * INDEX_SCAN_SHARE;
  const where = onePerName
    ? allOf([isResult(plan, counted.tally, false), isCheapestOfItsName(plan, counted)])
    : isResult(isBroad ? withoutRulesIndex(plan) : plan, counted.tally, !usesTextIndex && !isBroad);
  // For a page in the second half, reverse the order, so that the offset is smaller.
  const limit = Math.min(window.limit, total - window.offset);
  const fromEnd = total - window.offset - limit;
  const backwards = fromEnd < window.offset;
  const offset = backwards ? fromEnd : window.offset;
  return selectRows(plan, where, order, { offset, limit }, backwards);
}

/** One range of the results. */
export async function loadListings(
  plan: Plan,
  counted: Counted,
  window: ResultRange,
): Promise<Listing[]> {
  if (window.offset >= counted.total || window.limit === 0) return [];
  const rows = await findRows(plan, counted, window);
  const keys = rows.map(({ card }) => card);
  const { market } = plan.context.directory;
  const held = await loadCards(plan.context, plan.context.isIn(sql`cards.key`, keys), market);
  if (plan.context.directory.facts.size > 0) await withFacts(plan.context, held);
  const cards = new Map(held.map(({ key, card }) => [key, card]));
  return rows.flatMap((row) => {
    const card = cards.get(row.card);
    return card ? [{ card, offer: rankOffers(inMarket(card, market))[row.rank] ?? null }] : [];
  });
}
