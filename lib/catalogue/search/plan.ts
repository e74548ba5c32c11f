import { sql } from 'kysely';
import { currentValues } from '@/lib/catalogue/directory';
import type { Reader } from '@/lib/catalogue/engine';
import { overviewOf } from '@/lib/catalogue/overview';
import type { Shelf } from '@/lib/catalogue/shelves';
import { matchWords } from '@/lib/query/tokens';
import { conjuncts, isText, termsOf } from '@/lib/query/tree';
import type { Day } from '@/types/card';
import type { Query } from '@/types/query';
import {
  byFacet,
  FACT_FACETS,
  SHELF_FACETS,
  isByChange,
  VARIANT_FACETS,
  type FacetKey,
  type FactFacet,
  type ShelfFacet,
  type Filters,
  type Selection,
  type VariantFacet,
} from '@/types/search';
import {
  allOf,
  anyOf,
  column,
  comparePrice,
  isAmong,
  testOf,
  onShelves,
  shelvesWhere,
  type Context,
  type RowTest,
  type ShelfTest,
} from './conditions';
import { hasValueAmong } from './facet-columns';
import { findRules, isAboutRules } from './facts';
import { integersIn } from './integers';

/** A price this many days older than its game's median is left out of gainers and losers. */
const STALE_DAYS = 7;

/** A search, split into tests on shelves (in memory) and tests on rows (in SQL). */
export interface Plan {
  context: Context;
  /** With old slugs replaced by today's. */
  selection: Selection;
  askedFilters: Filters;
  /** The URL's filters by what a shelf knows. */
  chosen: { facet: ShelfFacet; passes: ShelfTest }[];
  /** What the query asks of a shelf. */
  shelfTests: ShelfTest[];
  /** What the query and the price range ask of the offer that is the card's price. */
  rowTests: RowTest[];
  /** Those of the row tests that also decide which offers may be the card's price. */
  variantRowTests: RowTest[];
  /** Those of the row tests that are the URL's filters by type and colour. */
  factFilters: Partial<Record<FactFacet, RowTest>>;
  /** The variant facets that the query narrows. */
  narrowed: ReadonlySet<VariantFacet>;
  /** Whether an index of text or of rules leads straight to the matches. */
  usesTextIndex: boolean;
}

export function isVariantFacet(facet: FacetKey): facet is VariantFacet {
  return VARIANT_FACETS.some((each) => each === facet);
}

function variantFacetsIn(query: Query): VariantFacet[] {
  return termsOf(query).flatMap((term) => {
    if (term.type === 'foil') return ['printing'];
    return 'facet' in term && isVariantFacet(term.facet) ? [term.facet] : [];
  });
}

function canUseTextIndex(query: Query): boolean {
  if (query.type === 'fact') return true;
  if (query.type === 'and') return query.parts.some(canUseTextIndex);
  if (query.type === 'or') return query.parts.every(canUseTextIndex);
  return isText(query) || query.type === 'number' || query.type === 'cards';
}

function isMover(context: Context): RowTest {
  const gamesByDay = new Map<Day, (string | null)[]>();
  for (const { id, pricedOn } of overviewOf(context.directory).games) {
    if (pricedOn !== null) gamesByDay.set(pricedOn, [...(gamesByDay.get(pricedOn) ?? []), id]);
  }
  // Newest first. A price that is recent by the newest day needs no check of its game.
  const days = [...gamesByDay].sort(([a], [b]) => b - a);
  return (alias) => {
    const fresh = days.map(([day, games], at) => {
      const isRecent = sql<boolean>`${column(alias, 'day')} > ${day - STALE_DAYS}`;
      if (at === 0) return isRecent;
      const shelves = shelvesWhere(context, ({ facets }) => games.includes(facets.game));
      return allOf([isRecent, onShelves(context, alias, shelves)]);
    });
    return sql`${column(alias, 'is_mover')} = 1 and ${anyOf(fresh)}`;
  };
}

/** Shorter words match too many cards, and the text index has their starts ready anyway. */
const SHORTEST_TEXT = 4;
const MAX_CARDS = 3000;

/**
 * The text index is the slowest part of a name search, and both the counts and the page need it. If
 * the words match few cards, query it once here and reuse the keys.
 */
async function shortlistOf(
  { db, matching }: Reader,
  query: Query | null,
): Promise<{ part: Query; cards: number[] } | null> {
  const part = conjuncts(query).find((each) => each.type === 'words');
  if (!part || part.text.length < SHORTEST_TEXT) return null;
  const { rows } = await sql<{ cards: string | null }>`
    select string_agg(cast(card as text), ',') as cards from (
      ${matching(matchWords(part.text, part))} limit ${MAX_CARDS + 1}) as found`.execute(db);
  const cards = integersIn(rows[0]?.cards);
  return cards.length > MAX_CARDS ? null : { part, cards };
}

/** The parts that must all hold, with those about rules joined into one. */
function partsOf(query: Query | null): Query[] {
  const all = conjuncts(query);
  const parts = all.filter(isAboutRules);
  return parts.length > 1
    ? [...all.filter((part) => !isAboutRules(part)), { type: 'and', parts }]
    : all;
}

function partsAboutRules(query: Query): Query[] {
  if (isAboutRules(query)) return [query];
  if (query.type === 'not') return partsAboutRules(query.part);
  return query.type === 'and' || query.type === 'or' ? query.parts.flatMap(partsAboutRules) : [];
}

function hasProfileWith(context: Context, facet: FactFacet, values: readonly string[]): RowTest {
  const ids = [...context.directory.profiles].flatMap(([id, profile]) =>
    profile[facet].some((value) => values.includes(value)) ? id : [],
  );
  return isAmong(context, 'profile', ids);
}

export async function planOf(reader: Context, asked: Selection): Promise<Plan> {
  const { query, sort } = asked;
  const parts = partsOf(query);
  const rulesFor = new Map<Query, number[]>();
  for (const part of parts.flatMap(partsAboutRules))
    rulesFor.set(part, await findRules(reader, part));
  const context = { ...reader, rulesFor };
  const filters = {
    ...asked.filters,
    ...byFacet((facet) => [
      ...new Set(
        asked.filters[facet].flatMap((value) => currentValues(context.directory, facet, value)),
      ),
    ]),
  };
  const shortlist = await shortlistOf(context, query);
  const narrowed = new Set<VariantFacet>();
  const plan: Plan = {
    context,
    selection: { ...asked, filters },
    askedFilters: asked.filters,
    chosen: SHELF_FACETS.filter((facet) => filters[facet].length > 0).map((facet) => ({
      facet,
      passes: hasValueAmong(context.directory, facet, filters[facet]),
    })),
    shelfTests: [],
    rowTests: [],
    variantRowTests: [],
    factFilters: {},
    narrowed,
    usesTextIndex: query !== null && canUseTextIndex(query),
  };
  for (const part of parts) {
    if (part === shortlist?.part) {
      plan.rowTests.push((alias) => context.isIn(column(alias, 'card'), shortlist.cards));
      continue;
    }
    const condition = testOf(context, part);
    const facets = variantFacetsIn(part);
    for (const facet of facets) narrowed.add(facet);
    if ('shelf' in condition) plan.shelfTests.push(condition.shelf);
    else plan.rowTests.push(condition.row);
    if ('row' in condition && facets.length > 0) plan.variantRowTests.push(condition.row);
  }
  for (const facet of FACT_FACETS.filter((each) => filters[each].length > 0)) {
    plan.rowTests.push((plan.factFilters[facet] = hasProfileWith(context, facet, filters[facet])));
  }
  if (filters.min !== null) plan.rowTests.push(comparePrice('>=', filters.min));
  if (filters.max !== null) plan.rowTests.push(comparePrice('<=', filters.max));
  if (isByChange(sort)) plan.rowTests.push(isMover(context));
  return plan;
}

/** Which of the URL's filters a shelf fails. One that fails the query counts as failing several. */
export function failedFilters(
  { chosen, shelfTests }: Plan,
  shelf: Shelf,
): ShelfFacet | 'none' | 'several' {
  for (const test of shelfTests) if (!test(shelf)) return 'several';
  let failed: ShelfFacet | 'none' = 'none';
  for (const { facet, passes } of chosen) {
    if (passes(shelf)) continue;
    if (failed !== 'none') return 'several';
    failed = facet;
  }
  return failed;
}
