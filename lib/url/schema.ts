import 'server-only';
import { createLoader, createMultiParser, type SearchParams } from 'nuqs/server';
import { z } from 'zod';
import type { Ignored } from '@/types/query';
import { byFacet, isFacetKey, type Search } from '@/types/search';
import { EMPTY_SEARCH, inOrder, URL_KEYS, type UrlKey } from './keys';
import { withoutForeignBounds } from './price-view';

// nuqs's loader turns a bad value into its default without a word, so here it only gathers the
// raw text, and zod judges that.
const rawValues = createMultiParser<string[]>({
  parse: (raws) => [...raws],
  serialize: (raws) => raws,
}).withDefault([]);
const loadRaw = createLoader(
  Object.fromEntries(Object.keys(URL_KEYS).map((key) => [key, rawValues])),
);

const isBlank = (raw: string | undefined): boolean => !raw?.trim();

function value<T>(key: UrlKey<T>): z.ZodType<T, string> {
  return z.string().transform((raw, context) => {
    const read = key.read(raw);
    if (read !== null) return read;
    context.addIssue({ code: 'custom', message: `it must be ${key.expects}` });
    return z.NEVER;
  });
}

/** Of a key that takes one value, the first counts. */
function first<T, D>(key: UrlKey<T>, fallback: D): z.ZodType<T | D, string[]> {
  return z.array(value(key)).transform((values) => values[0] ?? fallback);
}

const searchSchema: z.ZodType<Search> = z.object({
  q: first(URL_KEYS.q, EMPTY_SEARCH.q),
  verbatim: first(URL_KEYS.verbatim, EMPTY_SEARCH.verbatim),
  ...byFacet((facet) => z.array(value(URL_KEYS[facet])).transform(inOrder)),
  min: first(URL_KEYS.min, EMPTY_SEARCH.min),
  max: first(URL_KEYS.max, EMPTY_SEARCH.max),
  sort: first(URL_KEYS.sort, EMPTY_SEARCH.sort),
  unique: first(URL_KEYS.unique, EMPTY_SEARCH.unique),
  view: first(URL_KEYS.view, EMPTY_SEARCH.view),
  page: first(URL_KEYS.page, EMPTY_SEARCH.page),
  currency: first(URL_KEYS.currency, EMPTY_SEARCH.currency),
  market: first(URL_KEYS.market, EMPTY_SEARCH.market),
});

export interface ReadSearch {
  search: Search;
  ignored: Ignored[];
}

/** Validates a URL's keys. A bad value falls back to its default, alone, and is reported. */
export function readSearch(params: SearchParams | URLSearchParams): ReadSearch {
  const raw = Object.fromEntries(
    Object.entries(loadRaw(params)).map(([key, raws]) => [
      key,
      (isFacetKey(key) ? raws : raws.slice(0, 1)).filter((text) => !isBlank(text)),
    ]),
  );
  const judged = searchSchema.safeParse(raw);
  if (judged.success) return withoutForeignBounds(judged.data, (bound) => raw[bound]?.[0]);

  const ignored = judged.error.issues.map(({ path: [key, index], message }) => {
    const raws = raw[String(key)] ?? [];
    const [bad] = raws.splice(Number(index), 1, '');
    return { text: `${String(key)}=${bad}`, reason: message };
  });
  const rest = readSearch(raw);
  return { search: rest.search, ignored: [...ignored, ...rest.ignored] };
}
