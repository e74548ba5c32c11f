import { keyOf } from '@/lib/query/fold';
import { conjuncts, isText, termsOf } from '@/lib/query/tree';
import { VARIANT_FACETS, type Selection } from '@/types/search';

/**
 * Whether a search may have to go through much of the catalogue several times, or sort it. Judged from
 * its form alone, and on the safe side.
 */
export function isCostly({ query, filters, sort, unique }: Selection): boolean {
  const parts = conjuncts(query);
  const terms = parts.flatMap(termsOf);
  const texts = parts.filter(isText).map(({ text }) => keyOf(text));
  if (terms.length > 4 || parts.some((part) => part.type !== 'not' && termsOf(part).length > 1))
    return true;
  if (terms.filter(isText).length > texts.length) return true;
  if (texts.some((key) => key.length >= 4)) return false;

  const isPlainOrder = ['relevance', 'price-desc', 'price-asc'].includes(sort);
  const isContested =
    terms.length > texts.length || VARIANT_FACETS.some((facet) => filters[facet].length > 1);
  const sortsMany = !isPlainOrder && filters.set.length === 0;
  return texts.some((key) => key.length < 2) || unique === 'names' || isContested || sortsMany;
}
