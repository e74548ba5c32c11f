import type { ReactNode } from 'react';
import { countOf, formatCount } from '@/lib/format/counts';
import type { FirstSync } from '@/types/answer';
import { AutoRefresh } from './AutoRefresh';

const MINUTE_MS = 60_000;
const PROGRESS_EVERY_MS = 5000;
/** An hour of progress, or twelve of waiting. */
const MOST_REFRESHES = 720;

export function describeProgress({ done, total }: { done: number; total: number }): string {
  if (total === 0) return 'Cards are on their way.';
  return `Cards are still arriving: ${formatCount(done)} of ${formatCount(total)} sets so far.`;
}

export function NextTry({ retryAt }: { retryAt: number | null }): ReactNode {
  if (retryAt === null) {
    return (
      <>
        It goes on when <code className="whitespace-nowrap">cardsift sync</code> is next run.
      </>
    );
  }
  const minutes = Math.ceil((retryAt - Date.now()) / MINUTE_MS);
  if (minutes <= 0) return 'It is tried again in a moment.';
  const wait =
    minutes < 90 ? countOf(minutes, 'minute') : countOf(Math.round(minutes / 60), 'hour');
  return `It is tried again in ${wait}, at ${new Date(retryAt).toISOString().slice(11, 16)}\u00a0UTC.`;
}

/** Refreshes the page for as long as the sync goes on by itself. */
export function FollowFirstSync({ sync }: { sync: FirstSync }): ReactNode {
  const retryAt = sync.state === 'running' ? 0 : sync.retryAt;
  if (retryAt === null) return null;
  // At least each minute, so that the wait that the page names stays true.
  const retryInMs = Math.min(Math.max(retryAt - Date.now(), PROGRESS_EVERY_MS), MINUTE_MS);
  return <AutoRefresh delay={{ retryInMs }} mostTries={MOST_REFRESHES} keepsFocus />;
}
