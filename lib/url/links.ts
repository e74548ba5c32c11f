import { createSerializer } from 'nuqs/server';
import type { PanelFacet, Search } from '@/types/search';
import { DOWNLOAD_PATH } from './collection';
import { writeKeys } from './codec';
import { EMPTY_SEARCH, URL_KEYS, type SearchKeys } from './keys';
import { withoutDefaultSort } from './search';

/** Escapes as little as nuqs does in the address bar, so that a link and the bar agree. */
const spell = createSerializer({});
const KEY_ORDER = Object.keys(URL_KEYS);

/** The canonical query string, with its `?`: no defaults, and keys and values in a fixed order. */
export function queryString(search: Partial<Search>): string {
  const fields = writeKeys<SearchKeys>(
    URL_KEYS,
    withoutDefaultSort({ ...EMPTY_SEARCH, ...search }),
  );
  return spell(new URLSearchParams(fields), {});
}

export function searchHref(search: Partial<Search>): string {
  return `${search.path ?? '/'}${queryString(search)}`;
}

export function cardPath(id: string): string {
  return `/cards/${encodeURIComponent(id)}`;
}

export function exportHref(search: Search): string {
  return `${search.path ? DOWNLOAD_PATH : '/export.csv'}${queryString({ ...search, view: 'grid', page: 1 })}`;
}

export function feedHref(search: Partial<Search>): string {
  return `/feed.xml${queryString({ ...search, sort: null, unique: 'prints', view: 'grid', page: 1 })}`;
}

/** Every value of a facet under a search: a page, or with `/api` before it, JSON. */
export function facetHref(facet: PanelFacet, search: Search): string {
  const query = queryString({ ...search, page: 1 });
  return `/filters/${facet}${query}${search.path ? `${query ? '&' : '?'}in=${search.path}` : ''}`;
}

/** Puts the address bar in the order of a link while the visitor edits. Unknown keys go last. */
export function inKeyOrder(params: URLSearchParams): URLSearchParams {
  const place = (key: string): number =>
    KEY_ORDER.includes(key) ? KEY_ORDER.indexOf(key) : KEY_ORDER.length;
  return new URLSearchParams([...params].sort(([a], [b]) => place(a) - place(b)));
}

/** A search as the hidden fields of a form that edits the other keys. */
export function formFields(search: Search, edited: readonly string[]): [string, string][] {
  const fields = [...new URLSearchParams(queryString({ ...search, page: 1 }))];
  return fields.filter(([key]) => !edited.includes(key));
}

/** The page of sets reads `q` and `game` as a search does. */
export function setsHref({ q = '', game = [] }: Partial<Search>): string {
  return `/sets${queryString({ q, game })}`;
}
