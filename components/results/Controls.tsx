'use client';

import { useRef, type ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { useSearch } from '@/components/search/SearchState';
import { HiddenFields } from '@/components/site/HiddenFields';
import { Icon } from '@/components/site/Icon';
import { useOnHydration } from '@/components/site/use-on-hydration';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { URL_KEYS } from '@/lib/url/keys';
import { countFilters, sortOf } from '@/lib/url/search';
import { isHoldingSort, SORT_NAMES, SORTS, VIEWS } from '@/types/search';

const VIEW_NAMES = { grid: 'Grid view', table: 'Table view' };

/** How the results are shown: the sheet of filters on a phone, the sort, reprints and the view. */
export function Controls({ isOrderedByText }: { isOrderedByText?: boolean }): ReactNode {
  const { search, change } = useSearch();
  const filters = countFilters(search);
  const shownSort = isOrderedByText ? search.sort : sortOf(search);
  const form = useRef<HTMLFormElement>(null);

  useOnHydration(() => {
    const early = new FormData(form.current ?? undefined);
    const sort = URL_KEYS.sort.read(String(early.get('sort')));
    const unique = early.has('unique') ? 'names' : 'prints';
    if (sort !== shownSort || unique !== search.unique) return () => void change({ sort, unique });
  });

  return (
    <form ref={form} action={search.path ?? '/'} autoComplete="off" className="controls">
      <HiddenFields search={search} except={['sort', 'unique']} />
      <button type="button" className="button lg:hidden" popoverTarget="filters">
        <Icon name="filter" />
        Filters
        {filters > 0 && <span className="badge">{filters}</span>}
      </button>
      <select
        name="sort"
        aria-label="Sort by"
        className="field min-w-0 max-sm:grow max-sm:basis-0"
        value={shownSort ?? ''}
        onChange={(event) => change({ sort: URL_KEYS.sort.read(event.target.value) })}
      >
        {isOrderedByText && <option value="">As the search says</option>}
        {SORTS.filter((sort) =>
          sort === 'gain'
            ? search.path === COLLECTION_PATH
            : isHoldingSort(sort)
              ? search.path
              : search.q || sort !== 'relevance',
        ).map((sort) => (
          <option key={sort} value={sort}>
            {SORT_NAMES[sort]}
          </option>
        ))}
      </select>
      <label className="fold-reprints">
        <input
          type="checkbox"
          name="unique"
          value="names"
          checked={search.unique === 'names'}
          onChange={(event) => change({ unique: event.target.checked ? 'names' : 'prints' })}
        />
        One of each name, the cheapest
      </label>
      <noscript className="max-sm:order-last">
        <button className="button">Apply</button>
      </noscript>
      <span className="segments sm:ml-auto">
        {VIEWS.map((view) => (
          <SearchLink
            key={view}
            to={{ view }}
            aria-label={VIEW_NAMES[view]}
            title={VIEW_NAMES[view]}
            aria-current={view === search.view}
          >
            <Icon name={view} />
          </SearchLink>
        ))}
      </span>
    </form>
  );
}
