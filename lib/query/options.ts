import type { QueryOptions } from '@/types/query';
import type { Search, Selection, Sort } from '@/types/search';

/** For each order, its usual direction and the other one. */
const SORTS = {
  name: { usual: 'asc', asc: 'name-asc', desc: 'name-desc' },
  price: { usual: 'desc', asc: 'price-asc', desc: 'price-desc' },
  released: { usual: 'desc', asc: 'oldest', desc: 'newest' },
  number: { usual: 'asc', asc: 'number', desc: 'number' },
} as const satisfies Record<string, { usual: 'asc' | 'desc'; asc: Sort; desc: Sort }>;

/** The search with what its text says of order and uniqueness, wherever the URL's keys say nothing. */
export function withOptions(
  search: Search,
  { order, direction, unique }: QueryOptions,
): Search & Pick<Selection, 'byStat'> {
  const changed = { ...search, unique: unique === 'names' ? unique : search.unique };
  if (!order || search.sort !== null) return changed;
  if (order === 'cost' || order === 'power' || order === 'toughness') {
    return { ...changed, byStat: { stat: order, direction: direction ?? 'asc' } };
  }
  return { ...changed, sort: SORTS[order][direction ?? SORTS[order].usual] };
}
