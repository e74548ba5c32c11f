'use client';

import type { ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { useSearch } from '@/components/search/SearchState';
import { Icon } from '@/components/site/Icon';
import { useShownPrices } from '@/components/site/PriceView';
import { unslug } from '@/lib/format/slug';
import { describePrice } from '@/lib/url/describe';
import { currencyOf } from '@/lib/url/price-view';
import { NO_FILTERS } from '@/lib/url/search';
import type { FilterRemoval } from '@/types/answer';
import { PANEL_FACETS, type PanelFacet } from '@/types/search';
import type { ShownFacet } from './FacetGroup';

/** A removable chip for each filter. The chips update at once, before the results do. */
export function FilterChips({ facets }: { facets: Record<PanelFacet, ShownFacet> }): ReactNode {
  const { search } = useSearch();
  const price = describePrice(search, currencyOf(useShownPrices().view));
  const chips: FilterRemoval[] = PANEL_FACETS.flatMap((facet) =>
    search[facet].map((value) => ({
      label: facets[facet].values.find((each) => each.value === value)?.label ?? unslug(value),
      change: { [facet]: search[facet].filter((each) => each !== value) },
    })),
  );
  if (price) chips.push({ label: price, change: { min: null, max: null } });
  if (chips.length === 0) return null;

  return (
    <ul aria-label="Active filters" className="mb-3 flex flex-wrap items-center gap-1.5">
      {chips.map(({ label, change }, at) => (
        <li key={`${at} ${label}`} className="max-w-full">
          <SearchLink to={change} className="chip chosen" aria-label={`Remove ${label}`}>
            <span className="truncate">{label}</span>
            <Icon name="close" />
          </SearchLink>
        </li>
      ))}
      <li>
        <SearchLink to={NO_FILTERS} className="link ml-1.5 inline-block py-1 text-small">
          Clear all
        </SearchLink>
      </li>
    </ul>
  );
}
