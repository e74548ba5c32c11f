import type { ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { countOf, formatCount } from '@/lib/format/counts';
import type { Answer } from '@/types/answer';
import { PAGE_SIZE, type Search } from '@/types/search';

function PastTheEnd({ total, page }: { total: number; page: number }): ReactNode {
  const last = Math.ceil(total / PAGE_SIZE);
  return (
    <EmptyState title={`There is no page ${formatCount(page)}`}>
      <p>
        This search has {countOf(total, 'card')} on {countOf(last, 'page')}.
      </p>
      <SearchLink to={{ page: last }} className="button primary">
        Go to the last page
      </SearchLink>
    </EmptyState>
  );
}

/** Explains why there are no results, and what to try. */
export function NoResults({ search, answer }: { search: Search; answer: Answer }): ReactNode {
  const { total, filtersToDrop, delay } = answer;
  if (total > 0) return <PastTheEnd total={total} page={search.page} />;
  if (filtersToDrop.length > 0) {
    const areWords = filtersToDrop.every(({ change }) => 'q' in change);
    return (
      <EmptyState title={`No cards match ${areWords ? 'all these words' : 'these filters'}`}>
        <ul className="grid gap-2">
          {filtersToDrop.map(({ label, change, count }) => (
            <li key={label}>
              <SearchLink to={change} className="link">
                Drop “{label}”
              </SearchLink>{' '}
              to see {countOf(count, 'card')}.
            </li>
          ))}
        </ul>
      </EmptyState>
    );
  }
  if (delay) {
    return (
      <EmptyState
        title={delay.notice === 'stale' ? 'Still looking' : 'This search could not be looked up'}
      >
        <p>Nothing that this site has stored matches, but the card may well exist.</p>
      </EmptyState>
    );
  }
  return (
    <EmptyState title="No cards match">
      <p>
        Try fewer words, or just the start of the card’s English name. You can also{' '}
        <Link href="/sets" className="link">
          browse the sets
        </Link>{' '}
        or read the{' '}
        <Link href="/syntax" className="link">
          search help
        </Link>
        .
      </p>
      <Link href="/" className="button">
        Start over
      </Link>
    </EmptyState>
  );
}
