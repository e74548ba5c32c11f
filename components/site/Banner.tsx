import type { ReactNode } from 'react';
import { formatAge, formatDay } from '@/lib/format/days';
import type { FirstSync, SiteBanner } from '@/types/answer';
import { describeProgress, NextTry } from './FirstSync';

/** Without scripts, a page that reloaded by itself would wipe what is being typed. */
const RELOAD = (
  <noscript>
    {' '}
    <a href="" className="underline">
      Check again
    </a>
  </noscript>
);

function SyncNotice({ sync, isDemo }: { sync: FirstSync; isDemo: boolean }): ReactNode {
  if (sync.state === 'running') {
    return (
      <span data-notice="syncing">
        {isDemo ? 'Real cards are on their way.' : describeProgress(sync)}{' '}
        {sync.total > 0 && (
          <progress value={sync.done} max={sync.total} aria-label="Sets fetched" />
        )}
        {RELOAD}
      </span>
    );
  }
  return (
    <div data-notice="sync-failed" className="inline">
      {isDemo ? (
        'The first sync of real ones failed.'
      ) : (
        <strong>The first sync failed, so cards may be missing.</strong>
      )}{' '}
      <NextTry retryAt={sync.retryAt} />
      {RELOAD}
      <details>
        <summary>What went wrong</summary>
        {sync.reason}
      </details>
    </div>
  );
}

export function Banner({ isDemo, firstSync, outdatedSince }: SiteBanner): ReactNode {
  const syncNotice = firstSync && <SyncNotice sync={firstSync} isDemo={isDemo} />;
  if (isDemo) {
    return (
      <div data-notice="demo" className="banner">
        <strong>Demo: these are sample prices.</strong>{' '}
        {syncNotice ?? (
          <>
            For real ones, start Cardsift with <code>--sync</code> or set a JustTCG key.
          </>
        )}
      </div>
    );
  }
  if (firstSync?.state === 'running') return <div className="banner bg-tint">{syncNotice}</div>;
  if (!firstSync && outdatedSince === null) return null;
  return (
    <div className="banner">
      {outdatedSince !== null && (
        <p data-notice="outdated">
          <strong>These prices are out of date.</strong> The newest are from{' '}
          {formatDay(outdatedSince)}, {formatAge(outdatedSince)}.
        </p>
      )}
      {syncNotice}
    </div>
  );
}
