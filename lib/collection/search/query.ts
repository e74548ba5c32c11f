// Turns a query into a test of holdings. The catalogue answers for the card, and the holding for the copy.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Catalogue } from '@/lib/catalogue';
import { memoize } from '@/lib/format/memoize';
import { isFoil } from '@/lib/prices/offers';
import { compareNumbers } from '@/lib/query/facts/matching';
import { fold, keyOf, wordsOf } from '@/lib/query/fold';
import { isText } from '@/lib/query/tree';
import { valuesCalled, type Named } from '@/lib/query/values';
import type { Entry } from '@/types/collection';
import type { Query, Term } from '@/types/query';
import type { ShelfFacet } from '@/types/search';

export type EntryTest = (entry: Entry) => boolean;

export interface QueryContext {
  catalogue: Catalogue;
  /** A holding may be in a language that no card of the catalogue has. */
  valuesOf(facet: ShelfFacet): Named[];
}

export function hasValue(facet: keyof Entry['facets'], values: readonly string[]): EntryTest {
  const wanted = new Set<string | null>(values);
  return ({ facets }) => wanted.has(facets[facet]);
}

/** A card that the catalogue lacks is found by what the holding remembers of it. */
function isRememberedAs(term: Term, { stored: { card } }: Entry): boolean {
  if (term.type === 'number') return keyOf(card.number ?? '').includes(keyOf(term.text));
  if (!isText(term)) return false;
  if (term.type === 'exact') return keyOf(card.name) === keyOf(term.text);
  const text = ` ${fold(`${card.name} ${card.set} ${card.number ?? ''}`)}`;
  return wordsOf(term.text).every((word) => text.includes(` ${word}`));
}

async function termTest({ catalogue, valuesOf }: QueryContext, term: Term): Promise<EntryTest> {
  if (term.type === 'values') return hasValue(term.facet, term.values);
  if (term.type === 'facet')
    return hasValue(term.facet, valuesCalled(term.facet, term.text, valuesOf(term.facet)));
  if (term.type === 'foil') {
    const fits = memoize((printing: string) => isFoil(printing) === term.foil);
    return ({ facets }) => facets.printing !== null && fits(facets.printing);
  }
  if (term.type === 'compare' && term.measure !== 'year') {
    return ({ price, valued }) => {
      const measured = term.measure === 'price' ? price : (valued.offer?.price?.weekChange ?? null);
      return measured !== null && compareNumbers(term.comparison, measured, term.value);
    };
  }
  const fits = await catalogue.cardTest(term);
  return (entry) => (entry.card ? fits(entry.card) : isRememberedAs(term, entry));
}

export async function queryTest(context: QueryContext, query: Query): Promise<EntryTest> {
  if (query.type === 'not') {
    const test = await queryTest(context, query.part);
    return (entry) => !test(entry);
  }
  if (query.type !== 'and' && query.type !== 'or') return termTest(context, query);
  const tests: EntryTest[] = [];
  for (const part of query.parts) {
    // A long query must not hold up other visitors.
    if (tests.length > 0) await nextTurn();
    tests.push(await queryTest(context, part));
  }
  return query.type === 'and'
    ? (entry) => tests.every((test) => test(entry))
    : (entry) => tests.some((test) => test(entry));
}
