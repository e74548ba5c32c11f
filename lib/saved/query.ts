// Saved queries are parsed and serialized again, so only valid search keys and values survive.
import { EMPTY_SEARCH, URL_KEYS } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { changeSearch, isHome } from '@/lib/url/search';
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
export function readQuery(text: string): string | null {
  const search = parse(text);
  return search && savedQuery(search);
}

/** The same for two queries that differ only in page, view or letter case. */
export function identityOf(query: string): string {
  const search = parse(query) ?? EMPTY_SEARCH;
  return savedQuery({ ...search, q: search.q.toLowerCase(), view: 'grid' });
}
