import type { ReactNode } from 'react';
import { HiddenFields } from '@/components/site/HiddenFields';
import { Link } from '@/components/site/Link';
import { searchHref } from '@/lib/url/links';
import { PANEL_FACET_NAMES, type FacetValue, type PanelFacet, type Search } from '@/types/search';
import { FacetOption } from './FacetOption';

interface Props {
  search: Search;
  facet: PanelFacet;
  values: FacetValue[];
}

/** Where "Show all" leads without JavaScript: every value of one facet, as a plain form. */
export function AllValues({ search, facet, values }: Props): ReactNode {
  return (
    <form action={search.path ?? '/'}>
      <HiddenFields search={search} except={[facet]} />
      <div className="sticky top-0 flex flex-wrap items-center gap-3 bg-page py-3">
        <h1 className="mr-auto text-title">Filter by {PANEL_FACET_NAMES[facet].toLowerCase()}</h1>
        <Link href={searchHref(search)} className="link">
          Back to the results
        </Link>
        <button className="button primary">Apply</button>
      </div>
      {values.length === 0 && <p className="text-muted">This search has nothing to choose from.</p>}
      <div className="columns-xs gap-10">
        {values
          .toSorted((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }))
          .map((option) => (
            <FacetOption
              key={option.value}
              facet={facet}
              option={option}
              defaultChecked={search[facet].includes(option.value)}
            />
          ))}
      </div>
    </form>
  );
}
