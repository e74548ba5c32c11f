// Finds the rules that a query's fact terms ask for. That is done once, before the offers are searched.
import { sql, type RawBuilder } from 'kysely';
import type { Directory } from '@/lib/catalogue/directory';
import type { Predicate, Reader } from '@/lib/catalogue/engine';
import { matchingValues } from '@/lib/query/facts/matching';
import { plainCase } from '@/lib/query/facts/values';
import { keyOf } from '@/lib/query/fold';
import type { Fact } from '@/types/facts';
import type { FactTerm, Query } from '@/types/query';
import { flagsOf, integersIn } from './integers';

type Context = Reader & { directory: Directory };

const valuesByDirectory = new WeakMap<Directory, Map<Fact, readonly string[]>>();

/** A fact has few different values, even where it has many cards, so they are judged in memory. */
export async function valuesOfFact(
  { db, directory }: Context,
  fact: Fact,
): Promise<readonly string[]> {
  const cache = valuesByDirectory.get(directory) ?? new Map<Fact, readonly string[]>();
  valuesByDirectory.set(directory, cache);
  const held = cache.get(fact);
  if (held) return held;
  const rows = await db
    .selectFrom('rule_values')
    .select('value')
    .distinct()
    .where('fact', '=', fact)
    .execute();
  const values = rows.map(({ value }) => value);
  cache.set(fact, values);
  return values;
}

/** For a fact of one printing, the condition on `card_facts`. Null for a fact of the rules. */
export function printingCondition(
  { contains }: Reader,
  { fact, value }: FactTerm,
): Predicate | null {
  if (fact === 'artist') return contains(sql`artist`, keyOf(value) || value);
  if (fact === 'flavor') return contains(sql`flavor`, plainCase(value));
  return fact === 'traits' ? contains(sql`traits`, ` ${plainCase(value)} `) : null;
}

const isTextSearch = (query: Query): boolean =>
  query.type === 'fact' && (query.fact === 'text' || query.fact === 'fulltext');

/** Whether a query asks only about rules, and excludes none. */
export function isAboutRules(query: Query): boolean {
  if (query.type === 'and' || query.type === 'or')
    return query.parts.length > 0 && query.parts.every(isAboutRules);
  return query.type === 'fact' && !['artist', 'flavor', 'traits'].includes(query.fact);
}

async function selectRules(
  context: Context,
  term: FactTerm,
  among?: readonly number[],
): Promise<RawBuilder<unknown>> {
  const { contains, isIn } = context;
  const { fact, value } = term;
  if (!isTextSearch(term)) {
    const values = matchingValues(term, await valuesOfFact(context, fact));
    return sql`select rules as id from rule_values where fact = ${fact} and ${isIn(sql`value`, values)}`;
  }
  const other = value.includes('~') ? 'self_text' : fact === 'fulltext' ? 'full_text' : null;
  const text = other ? sql`coalesce(${sql.ref(other)}, text)` : sql`text`;
  return sql`select id from rule_index
    where ${among ? isIn(sql`id`, among) : sql`true`} and ${contains(text, plainCase(value))}`;
}

/** The ids of the rules that a query finds, for which `isAboutRules` holds. */
export async function findRules(
  context: Context,
  query: Query,
  among?: readonly number[],
): Promise<number[]> {
  if (query.type === 'or') {
    const found: number[][] = [];
    for (const part of query.parts) found.push(await findRules(context, part, among));
    return [...new Set(found.flat())];
  }
  if (query.type === 'and') {
    let left = among;
    // Texts have no index, so they are searched last, among what the other terms have left.
    for (const part of query.parts.toSorted(
      (a, b) => Number(isTextSearch(a)) - Number(isTextSearch(b)),
    )) {
      left = await findRules(context, part, left);
    }
    return [...(left ?? [])];
  }
  if (query.type !== 'fact') return [];
  const { rows } = await sql<{ ids: string | null }>`
    select string_agg(cast(id as text), ',') as ids
    from (${await selectRules(context, query, among)}) as found`.execute(context.db);
  const found = integersIn(rows[0]?.ids);
  if (!among) return found;
  const isAmong = flagsOf(among);
  return found.filter((id) => isAmong[id]);
}
