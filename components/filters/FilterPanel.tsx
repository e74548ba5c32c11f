'use client';

import { useRef, type ReactNode } from 'react';
import { useSearch } from '@/components/search/SearchState';
import { HiddenFields } from '@/components/site/HiddenFields';
import { Icon } from '@/components/site/Icon';
import { useOnHydration } from '@/components/site/use-on-hydration';
import { countOf } from '@/lib/format/counts';
import { inOrder } from '@/lib/url/keys';
import { byFacet, PANEL_FACETS, PANEL_FACET_NAMES, type PanelFacet } from '@/types/search';
import { FacetGroup, type ShownFacet } from './FacetGroup';
import { PriceRange } from './PriceRange';

/** These stand above the price. */
const FIRST: readonly PanelFacet[] = ['binder', 'game'];
const EDITED = [...PANEL_FACETS, 'min', 'max'];

/** A sidebar on a wide screen, and on a phone a sheet that the browser opens without scripts. */
export function FilterPanel({
  facets,
  total,
  colorName,
}: {
  facets: Record<PanelFacet, ShownFacet>;
  total: number;
  colorName: string;
}): ReactNode {
  const { search, change } = useSearch();
  const form = useRef<HTMLFormElement>(null);

  useOnHydration(() => {
    const boxes = [...(form.current?.querySelectorAll<HTMLInputElement>('[type=checkbox]') ?? [])];
    if (boxes.every((box) => box.checked === box.defaultChecked)) return;
    const ticked = boxes.filter((box) => box.checked);
    const valuesOf = (facet: PanelFacet): string[] =>
      inOrder(ticked.filter(({ name }) => name === facet).map(({ value }) => value));
    return () => void change({ ...byFacet(valuesOf), binder: valuesOf('binder') });
  });

  const group = (facet: PanelFacet): ReactNode => (
    <FacetGroup
      key={facet}
      facet={facet}
      name={facet === 'color' ? colorName : PANEL_FACET_NAMES[facet]}
      {...facets[facet]}
    />
  );
  const offered = PANEL_FACETS.filter((facet) => !FIRST.includes(facet) && facets[facet].total > 0);
  // One value that every result has narrows nothing.
  const folded = offered.filter(
    (facet) =>
      search[facet].length === 0 &&
      facets[facet].total === 1 &&
      facets[facet].values[0]?.count === total,
  );

  return (
    <form
      ref={form}
      id="filters"
      popover="auto"
      action={search.path ?? '/'}
      // Otherwise checkboxes restored on Back would look like input made before hydration.
      autoComplete="off"
      aria-label="Filters"
      className="filters"
      onSubmit={(event) => event.preventDefault()}
    >
      <div className="sheet-head">
        <h2 className="text-heading">Filters</h2>
        <button
          type="button"
          className="button"
          popoverTarget="filters"
          aria-label="Close the filters"
        >
          <Icon name="close" />
        </button>
      </div>
      <HiddenFields search={search} except={EDITED} />
      <div className="sheet-body">
        {FIRST.filter((facet) => facets[facet].total > 0).map(group)}
        <PriceRange />
        {offered.filter((facet) => !folded.includes(facet)).map(group)}
        {folded.length > 0 && (
          <details className="facet facet-fold">
            <summary>The same for all results</summary>
            {folded.map(group)}
          </details>
        )}
      </div>
      {/* Without a submit button, Enter in a price would do nothing until scripts load. */}
      <button hidden />
      <noscript>
        <div className="filters-apply">
          <button className="button primary w-full">Apply filters</button>
        </div>
      </noscript>
      <div className="sheet-foot needs-script">
        <button type="button" className="button primary w-full" popoverTarget="filters">
          Show {countOf(total, 'result')}
        </button>
      </div>
    </form>
  );
}
