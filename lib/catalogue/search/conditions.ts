// Turns a query's tree into conditions on offers. Whatever a shelf can answer is a function over
// shelves; the rest is SQL with every value bound.
import { sql, type RawBuilder } from 'kysely';
import type { Directory } from '@/lib/catalogue/directory';
import type { Predicate, Reader } from '@/lib/catalogue/engine';
import type { Shelf } from '@/lib/catalogue/shelves';
import { OFFER_TABLES } from '@/lib/catalogue/tables';
import { yearOf } from '@/lib/format/days';
import { factTable } from '@/lib/games/facts';
import { toBits } from '@/lib/games/treatments';
import { isFoil } from '@/lib/prices/offers';
import { compareNumbers } from '@/lib/query/facts/matching';
import { fold, keyOf } from '@/lib/query/fold';
import { matchNumber, matchPhrase, matchWords, type TextMatch } from '@/lib/query/tokens';
import { valuesCalled } from '@/lib/query/values';
import { MAX_CENTS } from '@/types/card';
import type { Comparison, Query, Term } from '@/types/query';
import { printingCondition } from './facts';

export interface Context extends Reader {
  directory: Directory;
  /** For the parts of a query that are about rules, the rules that they find. */
  rulesFor?: ReadonlyMap<Query, readonly number[]>;
}

/** `o` is the offer being tested, and `better` a better-ranked offer of the same card. */
type Alias = 'o' | 'better';
export type ShelfTest = (shelf: Shelf) => boolean;
/** What a query asks of a shelf depends on its facets alone. */
type FacetTest = (shelf: Pick<Shelf, 'facets'>) => boolean;
export interface RowTest {
  (alias: Alias): Predicate;
  /** If all that it asks is that an offer's rules or profile be among some, those. */
  among?: { column: 'rules' | 'profile'; ids: readonly number[] };
  /** If all that it asks is that an offer's price be in a range, that. Both ends are included. */
  priceRange?: { min: number; max: number };
}
type OfferTest = { shelf: FacetTest } | { row: RowTest };

export function offersOf({ directory }: Context): RawBuilder<unknown> {
  return sql.table(OFFER_TABLES[directory.market]);
}

export function column(alias: Alias, name: string): RawBuilder<unknown> {
  return sql.ref(`${alias}.${name}`);
}

export function allOf(parts: readonly Predicate[]): Predicate {
  return parts.length ? sql`(${sql.join(parts, sql` and `)})` : sql`true`;
}

export function anyOf(parts: readonly Predicate[]): Predicate {
  return parts.length ? sql`(${sql.join(parts, sql` or `)})` : sql`false`;
}

export function onShelves(
  context: Context,
  alias: Alias,
  shelves: readonly Shelf[],
  { byIndex = false } = {},
): Predicate {
  const ids = shelves.map(({ id }) => id);
  return context[byIndex ? 'isIn' : 'isInWithoutIndex'](column(alias, 'shelf'), ids);
}

export function shelvesWhere({ directory }: Context, test: ShelfTest): Shelf[] {
  return [...directory.shelves.values()].filter(test);
}

export function isAmong(
  context: Context,
  name: 'rules' | 'profile',
  ids: readonly number[],
  { byIndex = true } = {},
): RowTest {
  const test: RowTest = (alias) =>
    context[byIndex ? 'isIn' : 'isInWithoutIndex'](column(alias, name), ids);
  return Object.assign(test, { among: { column: name, ids } });
}

export function comparePrice(comparison: Comparison, cents: number): RowTest {
  const bound = Math.min(cents, MAX_CENTS + 1);
  const test: RowTest = (alias) => sql`${column(alias, 'cents')} ${sql.raw(comparison)} ${bound}`;
  test.priceRange = {
    min: comparison.startsWith('<') ? 0 : bound + Number(comparison === '>'),
    max: comparison.startsWith('>') ? Infinity : bound - Number(comparison === '<'),
  };
  return test;
}

function compareCondition(context: Context, term: Term & { type: 'compare' }): OfferTest {
  const { measure, comparison, value } = term;
  if (measure === 'price') return { row: comparePrice(comparison, value) };
  if (measure === 'change') {
    const bound = Math.round(value * 100);
    return { row: (alias) => sql`${column(alias, 'week_change')} ${sql.raw(comparison)} ${bound}` };
  }
  const sets = [...context.directory.sets.values()].filter(
    ({ released }) => released !== null && compareNumbers(comparison, yearOf(released), value),
  );
  const slugs = new Set<string | null>(sets.map(({ slug }) => slug));
  return { shelf: ({ facets }) => slugs.has(facets.set) };
}

/** Each game has an order of its own, and a rarity that is not in it is neither higher nor lower. */
function rarityTest(
  { values }: Directory,
  { comparison, text }: Term & { type: 'rarity' },
): FacetTest {
  const passing = new Map<string | null, Set<string | null>>();
  for (const game of values.game.keys()) {
    const { rarities = [] } = factTable(game);
    const [named = ''] = valuesCalled(
      'rarity',
      text,
      rarities.map((value) => ({ value, label: value })),
    );
    const at = rarities.indexOf(named);
    passing.set(
      game,
      new Set(rarities.filter((_, each) => at >= 0 && compareNumbers(comparison, each, at))),
    );
  }
  return ({ facets }) => passing.get(facets.game)?.has(facets.rarity) ?? false;
}

function termCondition(context: Context, term: Term): OfferTest {
  const { directory, matching } = context;
  const textTest = (match: TextMatch): OfferTest => ({
    row: (alias) => sql`${column(alias, 'card')} in (${matching(match)})`,
  });
  switch (term.type) {
    case 'words':
      return textTest(matchWords(term.text, term));
    case 'phrase':
      return textTest(matchPhrase(term.text));
    case 'number':
      return textTest(matchNumber(term.text));
    case 'exact':
      return {
        row: (alias) =>
          sql`${column(alias, 'name_id')} in (select id from names where key = ${keyOf(term.text)})`,
      };
    case 'facet': {
      const known = [...directory.values[term.facet].values()];
      const values = new Set<string | null>(valuesCalled(term.facet, term.text, known));
      return { shelf: ({ facets }) => values.has(facets[term.facet]) };
    }
    case 'values': {
      const values = new Set<string | null>(term.values);
      return { shelf: ({ facets }) => values.has(facets[term.facet]) };
    }
    case 'cards': {
      const keys = sql`select key from cards where ${context.isIn(sql`id`, term.ids)}`;
      return { row: (alias) => sql`${column(alias, 'card')} in (${keys})` };
    }
    case 'treatment': {
      const bits = sql.lit(toBits(term.anyOf));
      return { row: (alias) => sql`(${column(alias, 'treatments')} & ${bits}) <> 0` };
    }
    case 'name-word': {
      const hasWord = sql`' ' || folded || ' ' like ${`% ${fold(term.text)} %`}`;
      return {
        row: (alias) =>
          sql`exists (select 1 from names where id = ${column(alias, 'name_id')} and ${hasWord})`,
      };
    }
    case 'foil': {
      const printings = [...directory.values.printing.keys()];
      const values = new Set<string | null>(printings.filter((name) => isFoil(name) === term.foil));
      return { shelf: ({ facets }) => values.has(facets.printing) };
    }
    case 'rarity':
      return { shelf: rarityTest(directory, term) };
    case 'fact': {
      const cards = sql`select card from card_facts where ${printingCondition(context, term) ?? sql`false`}`;
      return { row: (alias) => sql`${column(alias, 'card')} in (${cards})` };
    }
    case 'compare':
      return compareCondition(context, term);
  }
}

function joinConditions(context: Context, type: 'and' | 'or', parts: OfferTest[]): OfferTest {
  const tests = parts.flatMap((part) => ('shelf' in part ? [part.shelf] : []));
  const rows = parts.flatMap((part) => ('row' in part ? [part.row] : []));
  const shelf: FacetTest = (each) => tests[type === 'and' ? 'every' : 'some']((test) => test(each));
  if (rows.length === 0) return { shelf };

  if (tests.length > 0) {
    const shelves = shelvesWhere(context, shelf);
    rows.push((alias) => onShelves(context, alias, shelves));
  }
  return { row: (alias) => (type === 'and' ? allOf : anyOf)(rows.map((row) => row(alias))) };
}

export function testOf(context: Context, query: Query): OfferTest {
  const rules = context.rulesFor?.get(query);
  if (rules) return { row: isAmong(context, 'rules', rules) };
  if (query.type === 'and' || query.type === 'or') {
    const parts = query.parts.map((part) => testOf(context, part));
    return joinConditions(context, query.type, parts);
  }
  if (query.type !== 'not') return termCondition(context, query);
  const part = testOf(context, query.part);
  if ('shelf' in part) return { shelf: (shelf) => !part.shelf(shelf) };
  // A card without a price is not over $5, though SQL would say "unknown".
  return { row: (alias) => sql`(${part.row(alias)}) is not true` };
}
