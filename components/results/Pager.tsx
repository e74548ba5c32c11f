'use client';

import { Fragment, type ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { Icon } from '@/components/site/Icon';
import { formatCount } from '@/lib/format/counts';

/** The first, the last, and those around the current one. */
function pagesShown(page: number, last: number): number[] {
  const start = Math.max(1, Math.min(page - 1, last - 2));
  const pages = new Set([1, start, start + 1, start + 2, last]);
  return [...pages].filter((each) => each <= last).sort((a, b) => a - b);
}

export function Pager({ page, last }: { page: number; last: number }): ReactNode {
  if (last <= 1) return null;
  return (
    <nav aria-label="Pages" className="pager">
      {page > 1 && (
        <SearchLink to={{ page: page - 1 }} rel="prev" className="button">
          <Icon name="left" />
          <span className="wide-only">Previous</span>
        </SearchLink>
      )}
      {pagesShown(page, last).map((each, at, all) => (
        <Fragment key={each}>
          {each - (all[at - 1] ?? 0) > 1 && <span className="text-muted">…</span>}
          <SearchLink
            to={{ page: each }}
            className="page-number"
            aria-current={each === page ? 'page' : undefined}
          >
            {formatCount(each)}
          </SearchLink>
        </Fragment>
      ))}
      {page < last && (
        <SearchLink to={{ page: page + 1 }} rel="next" className="button">
          <span className="wide-only">Next</span>
          <Icon name="right" />
        </SearchLink>
      )}
    </nav>
  );
}
