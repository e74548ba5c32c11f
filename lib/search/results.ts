import 'server-only';
import type { Live } from '@/lib/live';
import { factTable } from '@/lib/games/facts';
import { shownListings } from '@/lib/prices/convert';
import { withOptions } from '@/lib/query/options';
import { parseQuery } from '@/lib/query/parse';
import { queryString } from '@/lib/url/links';
import type { Answer } from '@/types/answer';
import type { Visitor } from '@/types/live';
import { FACET_NAMES, PAGE_SIZE, type Search } from '@/types/search';
import { liveSearchesFor } from './live-searches';
import { runSearch } from './run';
import { NO_LISTINGS, type SearchRun } from './attempts';
import { awaitedTrendsIn } from './trends';
import { understoodIn } from './understood';
import { findUnsynced } from './unsynced';
import { countHeld, findUnfetched } from './unfetched';
import type { Site } from '@/lib/site/site';
import { findFiltersToDrop } from './filters-to-drop';
import type { FacetKey, FacetValue } from '@/types/search';

/** Searches again only if the catalogue has changed since the last time. */
function searcherFor({ catalogue }: Site, search: Search): () => Promise<SearchRun> {
  const window = { offset: (search.page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  let last: { revision: number; run: Promise<SearchRun> } | undefined;
  return async () => {
    const { revision } = await catalogue.vocabulary();
    if (last?.revision !== revision) {
      last = { revision, run: runSearch(catalogue, search, window) };
    }
    return last.run;
  };
}

async function refresh(
  live: Live,
  search: Search,
  visitor: Visitor,
  { results, corrected, guess, sought, selection }: SearchRun,
  searchNow: () => Promise<SearchRun>,
): Promise<Pick<Answer, 'delay' | 'unfetched'>> {
  const { catalogue } = live.services;
  // What looks like a typo may be a card that is not stored yet, so look it up as typed.
  const best = corrected === null && guess === null ? results.listings[0]?.card : undefined;
  const vocabulary = await catalogue.vocabulary();
  const { sets } = await catalogue.overview();
  const { query } = parseQuery(sought, vocabulary);
  const known = { vocabulary, sets, best };
  const liveSearches = liveSearchesFor(
    { ...search, q: sought, min: selection.filters.min },
    query,
    known,
  );

  const delay = await live.refreshView(visitor, {
    id: queryString({ ...search, view: 'grid' }),
    text: search.q.toLowerCase(),
    page: search.page,
    liveSearches,
    hasResults: results.listings.length > 0 && guess === null,
    held: results.listings.map(({ card }) => card),
    onScreen: async () => (await searchNow()).results.listings.map(({ card }) => card),
    holdsAll: async (liveSearch, total) => (await countHeld(catalogue, liveSearch)) >= total,
  });
  return { delay, unfetched: await findUnfetched(live, liveSearches) };
}

/** Fetches from JustTCG what is missing or stale, then answers from the catalogue. */
export async function answerSearch(site: Site, search: Search, visitor: Visitor): Promise<Answer> {
  const searchNow = searcherFor(site, search);
  const first = await searchNow();
  // JustTCG's prices belong to TCGplayer's market.
  const live = first.pricing.market === 'tcgplayer' ? site.live : null;
  const { delay = null, unfetched = null } = live
    ? await refresh(live, search, visitor, first, searchNow)
    : {};
  // Even if this request fetched nothing, another may just have stored what it was about to ask for.
  const run = live ? await searchNow() : first;
  const { results, parsed, corrected, guess, pricing } = run;
  const filtersToDrop =
    results.total === 0 ? await findFiltersToDrop(site.catalogue, search, run) : [];
  const { catalogue } = site;
  const [vocabulary, overview] = [await catalogue.vocabulary(), await catalogue.overview()];
  const games =
    search.game.length > 0 ? search.game : results.facets.game.map(({ value }) => value);
  return {
    ...results,
    listings: shownListings(results.listings, pricing),
    pricing,
    searched: withOptions(search, parsed.options),
    isOrderedByText: parsed.options.order !== undefined,
    colorName: (games.length === 1 && factTable(games[0] ?? '').colorName) || FACET_NAMES.color,
    unsynced: findUnsynced(parsed.query, search, vocabulary, overview),
    ignored: [...parsed.ignored, ...run.unconverted],
    corrected,
    understood: understoodIn(run),
    guess,
    awaitedTrends: await awaitedTrendsIn(catalogue, run.selection),
    filtersToDrop,
    delay,
    unfetched,
  };
}

/** Every value of one facet under a search. From the catalogue alone. */
export async function facetValues(
  site: Site,
  search: Search,
  facet: FacetKey,
): Promise<FacetValue[]> {
  const { results } = await runSearch(site.catalogue, search, NO_LISTINGS);
  return results.facets[facet];
}
