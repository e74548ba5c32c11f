// From a search, as the URL and the page have it, to what the catalogue is asked.
import { boundsOfTerm, filtersInOwnCurrency, isPriceTerm } from '@/lib/prices/bounds';
import { queryInOwnCurrency, type Bounds } from '@/lib/prices/bounds';
import { withOptions } from '@/lib/query/options';
import type { Parsed } from '@/lib/query/parse';
import { allOf, conjuncts } from '@/lib/query/tree';
import { sortOf } from '@/lib/url/search';
import type { Pricing } from '@/types/money';
import type { Ignored, Query } from '@/types/query';
import type { Search, Selection } from '@/types/search';

export const NO_CARDS: Query = { type: 'cards', ids: [] };

/** Its price bounds are still as they were typed. */
export function selectionOf(
  asked: Search,
  { query, options }: Pick<Parsed, 'query' | 'options'>,
): Selection {
  const { byStat, ...search } = withOptions(asked, options);
  return {
    query,
    typed: search.q,
    filters: search,
    sort: sortOf(search),
    byStat,
    unique: search.unique,
  };
}

/** Sets the market, and converts the bounds to its currency. */
export function forCatalogue(
  asked: Selection,
  pricing: Pricing,
): { selection: Selection; unconverted: Ignored[] } {
  const unconverted: Ignored[] = [];
  // A text of which nothing is left finds no card, not every card.
  const query = asked.query && (queryInOwnCurrency(asked.query, pricing, unconverted) ?? NO_CARDS);
  const filters = filtersInOwnCurrency(asked.filters, pricing);
  return { selection: { ...asked, query, filters, market: pricing.market }, unconverted };
}

/** Takes out the price bounds that every result must be within, from the URL and from the text. */
export function setBoundsAside(
  asked: Selection,
  pricing: Pricing,
): { selection: Selection; bounds: Bounds[] } {
  const parts = conjuncts(asked.query);
  const { min, max } = asked.filters;
  const bounds = parts.filter(isPriceTerm).map((term) => boundsOfTerm(term, pricing));
  if (min !== null || max !== null) bounds.push({ min, max, currency: pricing.currency });
  const query = allOf(parts.filter((part) => !isPriceTerm(part)));
  const filters = { ...asked.filters, min: null, max: null };
  return { selection: { ...asked, query, filters }, bounds };
}
