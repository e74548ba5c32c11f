import { formatShortMoney } from '@/lib/format/money';
import type { Currency } from '@/types/money';
import {
  FACET_KEYS,
  SORT_NAMES,
  type FacetKey,
  type FacetValue,
  type Filters,
  type Search,
} from '@/types/search';
import { currencyOf } from './price-view';
import { withoutDefaultSort } from './search';

export type LabelOf = (facet: FacetKey, value: string) => string;

/** `under $50`, `$5 to $20`. Null without a price filter. */
export function describePrice(
  { min, max }: Pick<Filters, 'min' | 'max'>,
  currency?: Currency,
): string | null {
  const [from, to] = [min, max].map((cents) => cents !== null && formatShortMoney(cents, currency));
  if (!to) return from ? `${from} and up` : null;
  return from ? `${from} to ${to}` : `under ${to}`;
}

/** `charizard · Pokémon · under $50`, so that a bookmark explains itself. */
export function describeSearch(
  search: Search,
  labelOf: LabelOf,
  binders: readonly FacetValue[] = [],
): string {
  const facets = FACET_KEYS.map((facet) => {
    const labels = search[facet].map((value) => labelOf(facet, value));
    return labels.length > 3 ? `${labels[0]} and ${labels.length - 1} more` : labels.join(' or ');
  });
  const inBinders = binders
    .flatMap(({ value, label }) => (search.binder.includes(value) ? label : []))
    .join(' or ');
  const what = [search.q, inBinders, ...facets, describePrice(search, currencyOf(search))].filter(
    Boolean,
  );
  const { sort } = withoutDefaultSort(search);
  return [
    ...(what.length ? what : ['All cards']),
    sort && SORT_NAMES[sort],
    search.market === 'cardmarket' && 'on Cardmarket',
    search.page > 1 && `page ${search.page}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
