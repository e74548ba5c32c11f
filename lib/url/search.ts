import {
  byFacet,
  isHoldingSort,
  PANEL_FACETS,
  type Filters,
  type Search,
  type Sort,
} from '@/types/search';
import { EMPTY_SEARCH } from './keys';

export const NO_FILTERS: Filters = {
  ...byFacet((): string[] => []),
  binder: [],
  min: null,
  max: null,
};

export function sortOf({ q, sort, path }: Pick<Search, 'q' | 'sort' | 'path'>): Sort {
  if (sort !== null && sort !== 'relevance') return sort;
  return q ? 'relevance' : path ? 'value' : 'price-desc';
}

/** The search on the page at `path`. Without one it is on `/`, where the keys of holdings mean nothing. */
export function searchAt(search: Search, path: string | undefined): Search {
  if (path) return { ...search, path };
  const sort = isHoldingSort(search.sort) ? null : search.sort;
  return { ...search, binder: [], shares: EMPTY_SEARCH.shares, sort };
}

export function countFilters(filters: Filters): number {
  const values = PANEL_FACETS.reduce((sum, facet) => sum + filters[facet].length, 0);
  return values + Number(filters.min !== null || filters.max !== null);
}

/** With no text, filter, sort or later page, `/` is the home page. */
export function isHome(search: Search): boolean {
  return (
    !search.path &&
    !search.q &&
    countFilters(search) === 0 &&
    search.sort === null &&
    search.page === 1
  );
}

/**
 * The search with a sort that only repeats the default left out. Where the sort is all there is,
 * it stays: `?sort=price-desc` lists every card, and `/` does not.
 */
export function withoutDefaultSort(search: Search): Search {
  const plain = { ...search, sort: null };
  if (sortOf(plain) !== sortOf(search)) return search;
  return isHome(plain) && !isHome(search) ? { ...search, sort: sortOf(search) } : plain;
}

/** The search after a visitor's change. Any change but of page or view starts at page 1 again. */
export function changeSearch(search: Search, change: Partial<Search>): Search {
  const keepsPage = Object.keys(change).every((key) => key === 'view');
  const verbatim = search.verbatim && !('q' in change);
  const changed = { ...search, verbatim, page: keepsPage ? search.page : 1, ...change };
  // Going back to the first page of all cards must not end on the home page.
  const leavesList = isHome(changed) && !isHome(search) && ('page' in change || 'unique' in change);
  return withoutDefaultSort(leavesList ? { ...changed, sort: 'price-desc' } : changed);
}

/** The home page's movers leave out cheap cards, on which a few cents make a large percentage. */
export const HOME_MOVERS_MIN = 500;
