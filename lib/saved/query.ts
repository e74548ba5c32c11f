// A saved search's query is read and written again by lib/url, so only a search's own keys survive.
import { readKeys } from '@/lib/url/codec';
import { URL_KEYS } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { viewOf } from '@/lib/url/price-view';
import { changeSearch, isHome } from '@/lib/url/search';
import type { Currency } from '@/types/money';
import type { Search } from '@/types/search';

const FORMATS = new Map(Object.entries(URL_KEYS));

function searchOf(query: string): Search {
  return readKeys<Search>(URL_KEYS, new URLSearchParams(query));
}

/** The first page of a search as a canonical query string, without its `?`. */
export function savedQuery(search: Search): string {
  return queryString(changeSearch(search, { page: 1 })).slice(1);
}

/** Null unless the text is a search. No bad value is dropped, which would silently change it. */
export function readSearchQuery(text: string): string | null {
  for (const [name, raw] of new URLSearchParams(text)) {
    if ((FORMATS.get(name)?.read(raw) ?? null) === null) return null;
  }
  const search = searchOf(text);
  return isHome(search) ? null : savedQuery(search);
}

const BOUND_IN_TEXT =
  /(?:price ?[<>=:!]+|under|below|over|above|than|up to|most|least|between) ?\d/i;

/** Whether the search would find other cards in another currency. */
function dependsOnCurrency({ min, max, q }: Search): boolean {
  return min !== null || max !== null || BOUND_IN_TEXT.test(q);
}

/** The same for two queries that differ only in page, view, letter case or how prices are shown. */
export function identityOf(query: string): string {
  const search = searchOf(query);
  const currency = dependsOnCurrency(search) ? viewOf(search).currency : null;
  return savedQuery({ ...search, q: search.q.toLowerCase(), view: 'grid', currency });
}

/** A saved search as it opens from a page in this currency. One with a price bound keeps its own. */
export function openedIn(query: string, currency: Currency | null): Search {
  const search = searchOf(query);
  return currency && !dependsOnCurrency(search)
    ? { ...search, ...viewOf({ ...search, currency }) }
    : search;
}
