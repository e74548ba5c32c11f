import type { ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { EmptyState } from '@/components/site/EmptyState';
import { describeProgress, NextTry } from '@/components/site/FirstSync';
import { Link } from '@/components/site/Link';
import { countOf, formatCount } from '@/lib/format/counts';
import { describeAwaitedTrends } from '@/lib/prices/trends';
import { searchHref } from '@/lib/url/links';
import { countFilters, NO_FILTERS } from '@/lib/url/search';
import type { Answer, FirstSync } from '@/types/answer';
import { isByChange, PAGE_SIZE, type Search } from '@/types/search';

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

function MissingCards({ sync }: { sync: FirstSync }): ReactNode {
  if (sync.state === 'running') return <p>{describeProgress(sync)} Yours may be yet to come.</p>;
  return (
    <p>
      The first sync failed before it had every card, so yours may well exist.{' '}
      <NextTry retryAt={sync.retryAt} />
    </p>
  );
}

interface Props {
  search: Search;
  answer: Answer;
  firstSync: FirstSync | null;
}

/** Explains why there are no results, and what to try. */
export function NoResults({ search, answer, firstSync }: Props): ReactNode {
  const { total, filtersToDrop, awaitedTrends, delay } = answer;
  if (total > 0) return <PastTheEnd total={total} page={search.page} />;
  if (awaitedTrends.length > 0) {
    return (
      <EmptyState title="No gainers or losers yet">
        <p className="text-balance">{describeAwaitedTrends(awaitedTrends)}</p>
        {isByChange(search.sort) && (
          <SearchLink to={{ sort: null }} className="button">
            Show the cards anyway
          </SearchLink>
        )}
      </EmptyState>
    );
  }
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
        {firstSync && <MissingCards sync={firstSync} />}
      </EmptyState>
    );
  }
  if (search.path && !search.q && countFilters(search) === 0 && !isByChange(search.sort))
    return <EmptyState title="No cards here yet">{null}</EmptyState>;
  if (search.path) {
    return (
      <EmptyState title="None of these cards match">
        <SearchLink to={{ ...NO_FILTERS, q: '', sort: null }} className="button">
          Show all of them
        </SearchLink>
        {search.q && (
          <Link href={searchHref({ q: search.q })} className="link">
            Search every card for it
          </Link>
        )}
      </EmptyState>
    );
  }
  if (firstSync) {
    return (
      <EmptyState title="Not among the cards so far">
        <MissingCards sync={firstSync} />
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
