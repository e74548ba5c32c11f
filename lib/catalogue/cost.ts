import { keyOf, wordsOf } from '@/lib/query/fold';
import { conjuncts, isText, termsOf } from '@/lib/query/tree';
import type { Query } from '@/types/query';
import { VARIANT_FACETS, type Selection } from '@/types/search';

const MAX_TERMS = 6;
const MAX_WORDS = 12;

export function hasManyWords(texts: readonly string[]): boolean {
  return texts.flatMap(wordsOf).length > MAX_WORDS;
}

/** Whether the text index leaves few cards: every alternative has a text of enough letters. */
function isNarrow(query: Query, letters: number): boolean {
  if (query.type === 'and') return query.parts.some((part) => isNarrow(part, letters));
  if (query.type === 'or') return query.parts.every((part) => isNarrow(part, 3));
  if (query.type === 'cards') return true;
  return isText(query) && keyOf(query.text).length >= letters;
}

/**
 * Whether a search may have to go through much of the catalogue several times, or sort it. Judged from
 * its form alone, and on the safe side.
 */
export function isCostly({ query, filters, sort, unique }: Selection): boolean {
  const parts = conjuncts(query);
  // Values that the reader has looked up already are tested in memory.
  const terms = parts.flatMap(termsOf).filter(({ type }) => type !== 'values');
  const texts = terms.filter(isText).map(({ text }) => text);
  if (terms.length > MAX_TERMS || hasManyWords(texts)) return true;
  // Each text is looked up in the index, even one that is excluded.
  if (texts.some((text) => keyOf(text).length < (texts.length > 1 ? 3 : 2))) return true;
  if (query && isNarrow(query, 4)) return false;

  const isPlainOrder = ['relevance', 'price-desc', 'price-asc'].includes(sort);
  const comparesVariants =
    !parts.every(isText) || VARIANT_FACETS.some((facet) => filters[facet].length > 1);
  return unique === 'names' || comparesVariants || (!isPlainOrder && filters.set.length === 0);
}
