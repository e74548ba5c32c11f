// From a search's text to results: as typed, then with a half-typed ending, then with a typo mended.
import type { Catalogue } from '@/lib/catalogue';
import type { ResultRange } from '@/lib/catalogue/search/listings';
import { wordsOf } from '@/lib/query/fold';
import { parseQuery, type Parsed } from '@/lib/query/parse';
import { mapWanted, wantedWords } from '@/lib/query/tree';
import { sortOf } from '@/lib/url/search';
import type { Query } from '@/types/query';
import type { Results, Search, Selection } from '@/types/search';
import { correctWords, replaceWords } from './correction';
import { labelOf } from '@/lib/catalogue/directory';
import type { LabelOf } from '@/lib/url/describe';

/** Asks for the counts alone. */
export const NO_LISTINGS: ResultRange = { offset: 0, limit: 0 };

/** More sides of an `or` than this are not corrected. */
const MAX_CORRECTED = 3;

export interface SearchRun {
  parsed: Parsed;
  /** The text that was searched, if that is not the one typed. */
  corrected: string | null;
  results: Results;
}

export function selectionOf(search: Search, query: Query | null): Selection {
  return { query, typed: search.q, filters: search, sort: sortOf(search), unique: search.unique };
}

function loosened(query: Query): Query {
  return mapWanted(query, (term) => (term.type === 'words' ? { ...term, loose: true } : term));
}

async function anyMatches(catalogue: Catalogue, texts: string[]): Promise<boolean> {
  for (const text of texts) if ((await catalogue.checkWords(text)).matches) return true;
  return false;
}

async function correctText(catalogue: Catalogue, q: string, texts: string[]): Promise<string> {
  let corrected = q;
  for (const text of texts.slice(0, MAX_CORRECTED)) {
    const words = await correctWords(catalogue, text);
    if (words) corrected = replaceWords(corrected, wordsOf(text), words);
  }
  return corrected;
}

export async function runSearch(
  catalogue: Catalogue,
  search: Search,
  window: ResultRange,
): Promise<SearchRun> {
  const { lookalikes } = await catalogue.vocabulary();
  const run = (query: Query | null): Promise<Results> =>
    catalogue.search(selectionOf(search, query), window);

  const parsed = parseQuery(search.q, lookalikes);
  const typed: SearchRun = { parsed, corrected: null, results: await run(parsed.query) };
  if (typed.results.total > 0 || !parsed.query) return typed;
  // If the words match some card, the filters emptied the result, so do not correct them.
  const texts = wantedWords(parsed.query);
  if (texts.length === 0 || (await anyMatches(catalogue, texts))) return typed;

  const loose = await run(loosened(parsed.query));
  if (loose.total > 0) return { ...typed, results: loose };
  if (search.verbatim) return typed;

  const corrected = await correctText(catalogue, search.q, texts);
  if (corrected === search.q) return typed;
  const reparsed = parseQuery(corrected, lookalikes);
  return { parsed: reparsed, corrected, results: await run(reparsed.query) };
}

/** Returns a function that gives a facet value's label. */
export async function labelsOf(catalogue: Catalogue): Promise<LabelOf> {
  const vocabulary = await catalogue.vocabulary();
  return (facet, value) => labelOf(vocabulary, facet, value);
}
