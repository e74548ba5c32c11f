// Finds the rules that a query's fact terms ask for. That is done once, before the offers are searched.
import { sql } from 'kysely';
import type { Directory } from '@/lib/catalogue/directory';
import type { Predicate, Reader } from '@/lib/catalogue/engine';
import { matchingValues } from '@/lib/query/facts/matching';
import { plainCase } from '@/lib/query/facts/values';
import { keyOf } from '@/lib/query/fold';
import type { Fact } from '@/types/facts';
import type { FactTerm, Query } from '@/types/query';
import { inAll } from './integers';
import { rulesByValue, ruleTexts } from './rule-index';

type Context = Reader & { directory: Directory };

export async function valuesOfFact(context: Context, fact: Fact): Promise<readonly string[]> {
  return [...(await rulesByValue(context, fact)).keys()];
}

/** For a fact of one version, the condition on `card_facts`. Null for a fact of the rules. */
export function printingCondition(
  { contains }: Reader,
  { fact, value }: FactTerm,
): Predicate | null {
  if (fact === 'artist') return contains(sql`artist`, keyOf(value) || value);
  if (fact === 'flavor') return contains(sql`flavor`, plainCase(value));
  return fact === 'traits' ? contains(sql`traits`, ` ${plainCase(value)} `) : null;
}

/** Whether a query asks only about rules, and excludes none. */
export function isAboutRules(query: Query): boolean {
  if (query.type === 'and' || query.type === 'or')
    return query.parts.length > 0 && query.parts.every(isAboutRules);
  return query.type === 'fact' && !['artist', 'flavor', 'traits'].includes(query.fact);
}

async function rulesMatching(context: Context, term: FactTerm): Promise<number[]> {
  const { fact, value } = term;
  if (fact === 'text' || fact === 'fulltext') {
    const column = value.includes('~') ? 'self_text' : fact === 'text' ? 'text' : 'full_text';
    const [texts, sought] = [await ruleTexts(context, column), plainCase(value)];
    return texts.filter(({ text }) => text.includes(sought)).map(({ id }) => id);
  }
  // A fact has few different values, even where it has many cards, so each is judged once.
  const byValue = await rulesByValue(context, fact);
  const found: number[] = [];
  for (const each of matchingValues(term, [...byValue.keys()]))
    for (const id of byValue.get(each) ?? []) found.push(id);
  return found;
}

/** The ids of the rules that a query finds, for which `isAboutRules` holds. One may come twice. */
export async function findRules(context: Context, query: Query): Promise<number[]> {
  if (query.type === 'fact') return rulesMatching(context, query);
  if (query.type !== 'and' && query.type !== 'or') return [];
  const found: number[][] = [];
  for (const part of query.parts) found.push(await findRules(context, part));
  return query.type === 'or' ? [...new Set(found.flat())] : inAll(found);
}
