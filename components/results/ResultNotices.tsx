import type { ReactNode } from 'react';
import { SearchLink } from '@/components/search/SearchLink';
import { IgnoredNotice, PriceDelayNotice } from '@/components/site/Notices';
import { formatCount } from '@/lib/format/counts';
import { describeAwaitedTrends } from '@/lib/prices/trends';
import type { Answer, Guess } from '@/types/answer';
import type { Ignored } from '@/types/query';
import { isByChange, type Search } from '@/types/search';
import { UnderstoodNotice } from './UnderstoodNotice';

interface Props {
  search: Search;
  answer: Answer;
  /** The URL's bad values. */
  ignored: Ignored[];
}

function GuessNotice({ guess, total }: { guess: Guess; total: number }): ReactNode {
  const { lacking, differences, isNotTheCard } = guess;
  return (
    <p data-notice="loosened" className="notice">
      {isNotTheCard ? (
        <>
          <strong>This is not the card.</strong> The prices here are for the real one.
        </>
      ) : (
        <>
          <strong>No card fits every word.</strong>{' '}
          {total === 1 ? 'This is the closest.' : 'The closest comes first.'}
        </>
      )}{' '}
      {differences.join(' ')}{' '}
      {lacking.length > 0 && `It lacks ${lacking.map((word) => `“${word}”`).join(', ')}.`}
    </p>
  );
}

export function ResultNotices({ search, answer, ignored }: Props): ReactNode {
  const { corrected, understood, guess, total, unfetched, delay } = answer;
  return (
    <>
      <PriceDelayNotice delay={delay} />
      <IgnoredNotice ignored={[...ignored, ...answer.ignored]} />
      {answer.unsynced.map(({ game, source }) => (
        <p key={game} data-notice="unsynced" className="notice">
          This site’s cards of {game} lack a fact that the search asks for.{' '}
          <code>cardsift sync {source}</code> brings it.
        </p>
      ))}
      {corrected !== null && (
        <p data-notice="corrected" className="notice">
          Showing results for <strong>{corrected}</strong>.{' '}
          <SearchLink to={{ verbatim: true }} className="link">
            Search for “{search.q}” as typed
          </SearchLink>
        </p>
      )}
      {guess && total > 0 && <GuessNotice guess={guess} total={total} />}
      {understood && <UnderstoodNotice understood={understood} />}
      {unfetched && (
        <p data-notice="partial" className="notice">
          JustTCG has {formatCount(unfetched.total)} matches, and {formatCount(unfetched.held)} are
          here so far. Counts and order cover only those.{' '}
          <SearchLink to={{ page: unfetched.nextPage }} className="link">
            Fetch more
          </SearchLink>
        </p>
      )}
      {isByChange(search.sort) && total > 0 && (
        <p className="mb-3 text-small text-muted">
          Cards without a recent price and one from a week before are left out.{' '}
          {describeAwaitedTrends(answer.awaitedTrends)}
        </p>
      )}
    </>
  );
}
