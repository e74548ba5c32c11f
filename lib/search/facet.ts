import 'server-only';
import type { FacetKey, FacetValue, Search } from '@/types/search';
import { NO_LISTINGS, runSearch } from './run';
import type { Site } from '@/lib/site/site';

/** Every value of one facet under a search. From the catalogue alone. */
export async function facetValues(
  site: Site,
  search: Search,
  facet: FacetKey,
): Promise<FacetValue[]> {
  const { results } = await runSearch(site.catalogue, search, NO_LISTINGS);
  return results.facets[facet];
}
