'use client';

import type { ReactNode } from 'react';
import { SaveButton } from '@/components/saved/SaveButton';
import { useSearch } from '@/components/search/SearchState';
import { CopyLink } from '@/components/site/CopyLink';
import { Icon } from '@/components/site/Icon';
import { countOf, formatCount } from '@/lib/format/counts';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { searchHref } from '@/lib/url/links';
import type { ShownSearch } from '@/types/saved';
import { EXPORT_ROWS } from '@/types/search';
import { FollowButton } from './FollowButton';

interface Props {
  total: number;
  /** What the total counts. */
  unit: 'card' | 'name' | 'holding';
  shown: ShownSearch;
  /** Null where there is nothing to download. */
  csvHref: string | null;
  /** Absent for holdings, which have no feed and cannot be saved. */
  feedUrl?: string;
}

/** The number of results, and what can be done with the search. */
export function ResultsHeader({ total, unit, shown, csvHref, feedUrl }: Props): ReactNode {
  // The link to copy is of the search as the controls show it, which may be ahead of the results.
  const { search } = useSearch();
  return (
    <div className="mb-2.5 flex items-center gap-2">
      <h1 className="mr-auto min-w-0 truncate text-muted">
        <span data-total={total} className="text-title text-ink">
          {countOf(total, unit)}
        </span>
        <span className="ml-2 max-sm:sr-only"> {shown.title}</span>
      </h1>
      {/* First, because it comes and goes, and must not move the others. */}
      {csvHref && (
        <a href={csvHref} download={!search.path} rel="nofollow" className="button">
          <Icon name="download" />
          <span className="wide-only">
            {search.path
              ? 'Download'
              : total > EXPORT_ROWS
                ? `CSV of the first ${formatCount(EXPORT_ROWS)}`
                : 'CSV'}
          </span>
        </a>
      )}
      {feedUrl && <FollowButton url={feedUrl} />}
      {feedUrl && <SaveButton shown={shown} />}
      {search.path !== COLLECTION_PATH && <CopyLink path={searchHref(search)} />}
    </div>
  );
}
