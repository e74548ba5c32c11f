import { scopeAt } from '@/app/collection/scope';
import { searchHoldings } from '@/lib/collection/search';
import { facetValues } from '@/lib/search/results';
import type { Site } from '@/lib/site/site';
import type { Visitor } from '@/types/live';
import type { FacetValue, PanelFacet, Search } from '@/types/search';

/** The key `in` names the page whose holdings are searched. Without it, all cards are. */
export const pathIn = (params: URLSearchParams): string | undefined =>
  /^\/(?:collection|shared\/\w+)$/.exec(params.get('in') ?? '')?.[0];

export async function valuesOf(
  facet: PanelFacet,
  search: Search,
  site: Site,
  visitor: Visitor,
  headers: Headers,
): Promise<FacetValue[]> {
  if (!search.path) return facet === 'binder' ? [] : facetValues(site, search, facet);
  const scope = await scopeAt(site, search.path, headers);
  if (!scope) return [];
  const { binders, facets } = await searchHoldings(scope, search, visitor);
  return facet === 'binder' ? binders : facets[facet];
}
