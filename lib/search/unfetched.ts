import type { Catalogue } from '@/lib/catalogue';
import type { Live } from '@/lib/live';
import type { LiveSearch } from '@/lib/live/freshness';
import { NO_FILTERS } from '@/lib/url/search';
import type { UnfetchedMatches } from '@/types/live';
import { PAGE_SIZE } from '@/types/search';
import { justTcgSetId } from './live-searches';
import { NO_LISTINGS } from './attempts';

/** How many cards the catalogue holds for what was asked of JustTCG. */
export async function countHeld(catalogue: Catalogue, liveSearch: LiveSearch): Promise<number> {
  const { text, game, set, minCents = null } = liveSearch;
  const { sets } = await catalogue.overview();
  const slug = sets.find((each) => set && justTcgSetId(each) === set)?.slug ?? set;
  const filters = {
    ...NO_FILTERS,
    game: game ? [game] : [],
    set: slug ? [slug] : [],
    min: minCents,
  };
  const query = text ? ({ type: 'words', text } as const) : null;
  const selection = { query, filters, sort: 'price-desc', unique: 'prints' } as const;
  return (await catalogue.search(selection, NO_LISTINGS)).total;
}

/** What JustTCG has for these searches beyond what the catalogue holds. Null if nothing. */
export async function findUnfetched(
  live: Live,
  liveSearches: LiveSearch[],
): Promise<UnfetchedMatches | null> {
  const { catalogue, freshness } = live.services;
  const sum = { total: 0, held: 0, nextPage: Infinity };
  for (const liveSearch of liveSearches) {
    const progress = await freshness.progress(liveSearch);
    if (!progress || progress.fetched >= progress.total) continue;
    const held = await countHeld(catalogue, liveSearch);
    if (held >= progress.total) continue;
    sum.total += progress.total;
    sum.held += held;
    sum.nextPage = Math.min(sum.nextPage, Math.floor(progress.fetched / PAGE_SIZE) + 1);
  }
  return sum.total > 0 ? sum : null;
}
