import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';
import { formatAge, formatDay } from '@/lib/format/days';
import type { SiteBanner } from '@/types/answer';

function Syncing({ done, total }: { done: number; total: number }): ReactNode {
  if (total === 0) return <span data-notice="syncing">Real cards are on their way.</span>;
  return (
    <span data-notice="syncing">
      Cards are still arriving: {formatCount(done)} of {formatCount(total)} sets so far.{' '}
      <progress value={done} max={total} aria-label="Sets fetched" />
    </span>
  );
}

export function Banner({ isDemo, syncing, outdatedSince }: SiteBanner): ReactNode {
  if (isDemo) {
    return (
      <p data-notice="demo" className="banner">
        <strong>Demo: these are sample prices.</strong>{' '}
        {syncing ? (
          <Syncing {...syncing} />
        ) : (
          <>
            For real ones, start Cardsift with <code>--sync</code> or set a JustTCG key.
          </>
        )}
      </p>
    );
  }
  if (syncing) {
    return (
      <p className="banner bg-tint">
        <Syncing {...syncing} />
      </p>
    );
  }
  if (outdatedSince === null) return null;
  return (
    <p data-notice="outdated" className="banner">
      <strong>These prices are out of date.</strong> The newest are from {formatDay(outdatedSince)},{' '}
      {formatAge(outdatedSince)}.
    </p>
  );
}
