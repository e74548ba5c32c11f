import 'server-only';
import type { Live } from '@/lib/live';
import { parseQuery } from '@/lib/query/parse';
import { queryString } from '@/lib/url/links';
import type { Answer } from '@/types/answer';
import type { Visitor } from '@/types/live';
import { PAGE_SIZE, type Search } from '@/types/search';
import { lookupsFor } from './lookups';
import { readAndSearch, type Reading } from './reading';
import { countHeld, findRemainder } from './remainder';
import type { Site } from './site';
import { findWaysOut } from './ways-out';

/** Searches again only if the catalogue has changed since the last time. */
function searcherFor({ catalogue }: Site, search: Search): () => Promise<Reading> {
  const window = { offset: (search.page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  let last: { revision: number; reading: Promise<Reading> } | undefined;
  return async () => {
    const { revision } = await catalogue.lexicon();
    if (last?.revision !== revision) {
      last = { revision, reading: readAndSearch(catalogue, search, window) };
    }
    return last.reading;
  };
}

async function refresh(
  live: Live,
  search: Search,
  visitor: Visitor,
  searchNow: () => Promise<Reading>,
): Promise<Pick<Answer, 'lag' | 'remainder'>> {
  const { catalogue } = live.connection;
  const { results, corrected } = await searchNow();
  // What looks like a typo may be a card that the catalogue has yet to meet.
  const held = corrected === null ? results.listings : [];
  const lexicon = await catalogue.lexicon();
  const { sets } = await catalogue.overview();
  const { query } = parseQuery(search.q, lexicon.lookalikes);
  const lookups = lookupsFor(search, query, { lexicon, sets, best: held[0]?.card });

  const lag = await live.refreshView(visitor, {
    id: queryString({ ...search, view: 'grid' }),
    text: search.q.toLowerCase(),
    page: search.page,
    lookups,
    hasResults: results.listings.length > 0,
    onScreen: async () => (await searchNow()).results.listings.map(({ card }) => card),
    holdsAll: async (lookup, total) => (await countHeld(catalogue, lookup)) >= total,
  });
  return { lag, remainder: await findRemainder(live, lookups) };
}

/** Fetches from JustTCG what is missing or stale, then answers from the catalogue. */
export async function answerSearch(site: Site, search: Search, visitor: Visitor): Promise<Answer> {
  const searchNow = searcherFor(site, search);
  const { lag = null, remainder = null } = site.live
    ? await refresh(site.live, search, visitor, searchNow)
    : {};
  const reading = await searchNow();
  const { results, parsed, corrected } = reading;
  const waysOut = results.total === 0 ? await findWaysOut(site.catalogue, search, reading) : [];
  return { ...results, ignored: parsed.ignored, corrected, waysOut, lag, remainder };
}
