// A saved query is read and written again by lib/url, so only a search's or a list's own keys survive.
import { EMPTY_SEARCH, URL_KEYS } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { choiceFields, readListView } from '@/lib/url/list';
import { priceViewFields, viewOf } from '@/lib/url/price-view';
import { changeSearch, isHome } from '@/lib/url/search';
import type { ListPayload } from '@/types/list';
import { DEFAULT_PRICE_VIEW, type Currency } from '@/types/money';
import { isFacetKey, type Search } from '@/types/search';

function isKey(key: string): key is keyof Search {
  return Object.hasOwn(URL_KEYS, key);
}

/** Rejects any invalid value, since dropping a filter would silently change the search. */
function parse(query: string): Search | null {
  const search = { ...EMPTY_SEARCH };
  for (const [key, raw] of new URLSearchParams(query)) {
    if (!isKey(key)) return null;
    const value = URL_KEYS[key].read(raw);
    if (value === null) return null;
    Object.assign(search, { [key]: isFacetKey(key) ? [...search[key], value] : value });
  }
  return isHome(search) ? null : search;
}

/** The first page of a search as a canonical query string, without its `?`. */
export function savedQuery(search: Search): string {
  return queryString(changeSearch(search, { page: 1 })).slice(1);
}

/** Null unless the text is the query string of a search. */
export function readSearchQuery(text: string): string | null {
  const search = parse(text);
  return search && savedQuery(search);
}

const BOUND_IN_TEXT =
  /(?:price ?[<>=:!]+|under|below|over|above|than|up to|most|least|between) ?\d/i;

/** Whether the search would find other cards in another currency. */
function dependsOnCurrency({ min, max, q }: Search): boolean {
  return min !== null || max !== null || BOUND_IN_TEXT.test(q);
}

/** The same for two queries that differ only in page, view, letter case or how prices are shown. */
export function identityOf(query: string): string {
  const search = parse(query) ?? EMPTY_SEARCH;
  const currency = dependsOnCurrency(search) ? viewOf(search).currency : null;
  return savedQuery({ ...search, q: search.q.toLowerCase(), view: 'grid', currency });
}

/** A saved search as it opens from a page in this currency. One with a price bound keeps its own. */
export function openedIn(query: string, currency: Currency | null): Search {
  const search = parse(query) ?? EMPTY_SEARCH;
  return currency && !dependsOnCurrency(search)
    ? { ...search, ...viewOf({ ...search, currency }) }
    : search;
}

/** The keys that hold the list itself. It comes first in a request, as the server expects. */
const CONTENT_KEYS = ['cards', 'packed', 'file-name'];

/** A saved list's choices, as the list's page writes them. */
export function choicesOf(query: string): URLSearchParams {
  return new URLSearchParams(choiceFields(readListView(new URLSearchParams(query))));
}

/** The list itself, as its query starts. An upload's address would last only a day. */
export function contentOf(payload: ListPayload): string {
  if ('cards' in payload) return String(new URLSearchParams({ cards: payload.cards }));
  const { packed, fileName } = payload;
  return String(new URLSearchParams(fileName ? { packed, 'file-name': fileName } : { packed }));
}

/** The fields that open a saved list in a currency. */
export function listParams(query: string, currency: Currency | null = null): URLSearchParams {
  const params = new URLSearchParams(query);
  return new URLSearchParams([
    ...CONTENT_KEYS.flatMap((key) => params.getAll(key).map((value) => [key, value])),
    ...choicesOf(query),
    ...priceViewFields({ currency }),
  ]);
}

/** Null unless the text holds a list. */
export function readListQuery(text: string): string | null {
  const params = new URLSearchParams(text);
  return params.get('cards') || params.get('packed') ? text : null;
}

/** Whether opening the list would drop none of its keys. A key at its default needs no field. */
export function hasOnlyListKeys(query: string): boolean {
  const kept = listParams(query);
  return [...new URLSearchParams(query)].every(
    ([key, value]) => kept.has(key) || value === '' || value === DEFAULT_PRICE_VIEW.market,
  );
}
