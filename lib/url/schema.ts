import 'server-only';
import type { SearchParams } from 'nuqs/server';
import { z } from 'zod';
import type { Ignored } from '@/types/query';
import type { Search } from '@/types/search';
import { readKeys } from './codec';
import { URL_KEYS, type SearchKeys } from './keys';
import { withoutForeignBounds } from './price-view';
import { searchAt } from './search';

const SCHEMAS = Object.entries(URL_KEYS).map(([name, { read, expects, defaultValue }]) => ({
  name,
  repeats: Array.isArray(defaultValue) || name === 'shares',
  schema: z.string().refine((raw) => read(raw) !== null, `it must be ${expects}`),
}));

export interface ReadSearch {
  search: Search;
  ignored: Ignored[];
}

/** Validates a URL's keys. A bad value falls back to its default, alone, and is reported. */
export function readSearch(params: SearchParams | URLSearchParams, path?: string): ReadSearch {
  const valid = new URLSearchParams();
  const ignored: Ignored[] = [];
  for (const { name, repeats, schema } of SCHEMAS) {
    const raws =
      params instanceof URLSearchParams ? params.getAll(name) : [params[name] ?? []].flat();
    const counted = repeats ? raws : raws.slice(0, 1);
    for (const raw of counted.filter((text) => text.trim())) {
      const issue = schema.safeParse(raw).error?.issues[0];
      if (issue) ignored.push({ text: `${name}=${raw}`, reason: issue.message });
      else valid.append(name, raw);
    }
  }
  const read = withoutForeignBounds(readKeys<SearchKeys>(URL_KEYS, valid), (bound) =>
    valid.get(bound),
  );
  const search = searchAt(read.search, path);
  if (search.sort !== read.search.sort)
    ignored.push({
      text: `sort=${read.search.sort}`,
      reason: 'only a collection can be sorted so',
    });
  return { search, ignored: [...ignored, ...read.ignored] };
}
