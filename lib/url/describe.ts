import { formatShortMoney } from '@/lib/format/money';
import { FACET_KEYS, SORT_NAMES, type FacetKey, type Filters, type Search } from '@/types/search';
import { withoutDefaultSort } from './search';

export type LabelOf = (facet: FacetKey, value: string) => string;

/** `under $50`, `$5 to $20`. Null without a price filter. */
export function describePrice({ min, max }: Pick<Filters, 'min' | 'max'>): string | null {
  if (max === null) return min === null ? null : `${formatShortMoney(min)} and up`;
  if (min === null) return `under ${formatShortMoney(max)}`;
  return `${formatShortMoney(min)} to ${formatShortMoney(max)}`;
}

/** `charizard · Pokémon · under $50`, so that a bookmark explains itself. */
export function describeSearch(search: Search, labelOf: LabelOf): string {
  const facets = FACET_KEYS.map((facet) => {
    const labels = search[facet].map((value) => labelOf(facet, value));
    return labels.length > 3 ? `${labels[0]} and ${labels.length - 1} more` : labels.join(' or ');
  });
  const what = [search.q, ...facets, describePrice(search)].filter(Boolean);
  const { sort } = withoutDefaultSort(search);
  return [
    ...(what.length ? what : ['All cards']),
    sort && SORT_NAMES[sort],
    search.page > 1 && `page ${search.page}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
