import { useRef, useState, type ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { countOf } from '@/lib/format/counts';
import { latestFirst } from '@/lib/saved/collection';
import { searchHref } from '@/lib/url/links';
import type { Collection, RawRecord, SavedSearch } from '@/types/saved';
import { SavedRow } from './SavedRow';
import { useSummaries } from './use-summaries';

interface RemovedSearch {
  search: SavedSearch;
  records: RawRecord[];
}

interface Props {
  collection: Collection;
  announce(text: string): void;
}

/** A removed search keeps its place in the list, with its Undo, until the page is left. */
export function SavedList({ collection, announce }: Props): ReactNode {
  const { searches, damaged, newer } = collection;
  const list = useRef<HTMLUListElement>(null);
  const { summaryOf, retry } = useSummaries(searches);
  const [removals, setRemovals] = useState<RemovedSearch[]>([]);

  const isRestored = ({ search }: RemovedSearch): boolean =>
    searches.some(({ id }) => id === search.id);
  if (removals.some(isRestored)) setRemovals(removals.filter((removal) => !isRestored(removal)));
  const rows = [...searches.map((search) => ({ search, records: null })), ...removals];
  rows.sort((a, b) => latestFirst(a.search, b.search));
  const unchecked = searches.filter((search) => summaryOf(search) === null).length;

  if (rows.length === 0) {
    const hasUnreadable = damaged.length + newer.length > 0;
    return (
      <EmptyState title={hasUnreadable ? 'No searches to show' : 'No saved searches yet'}>
        <p>
          Search for cards, then press the bookmark button above the results. This page will show
          you new matches and changes in the lowest price.
        </p>
        <Link href={searchHref({ sort: 'price-desc' })} className="button primary">
          Browse all cards
        </Link>
      </EmptyState>
    );
  }
  return (
    <>
      <ul ref={list} tabIndex={-1} aria-label="Saved searches" className="saved-list">
        {rows.map(({ search, records }) => (
          <SavedRow
            key={search.id}
            search={search}
            summary={summaryOf(search)}
            removed={records}
            onRemoved={(deleted) => setRemovals((all) => [...all, { search, records: deleted }])}
            announce={announce}
          />
        ))}
      </ul>
      {unchecked > 0 && (
        <div className="notice saved-notice mt-3" role="alert">
          <p>The site did not answer for {countOf(unchecked, 'search', 'searches')}.</p>
          <button
            type="button"
            className="button"
            onClick={() => {
              list.current?.focus({ preventScroll: true });
              retry();
            }}
          >
            Check again
          </button>
        </div>
      )}
    </>
  );
}
