import type { PriceDelay, LiveNotice } from '@/types/live';
import type { Blocker } from './gate';
import { noticeFor } from './pause';

/** How long a page waits for JustTCG, with some room left for rendering. */
export const PATIENCE_MS = { withResults: 1350, withNone: 4800 };

/** An open page waits no longer than this to ask again. */
const LONGEST_RETRY_MS = 10 * 60_000;

export const LATE: PriceDelay = { notice: 'stale', retryInMs: 900 };

function noticeOf(blocker: Blocker): LiveNotice {
  if (blocker.by === 'justtcg') return noticeFor(blocker.cause);
  return blocker.limit === 'minute' ? 'stale' : 'quota';
}

export function delayOf(blocker: Blocker | null, now: number): PriceDelay | null {
  if (!blocker) return null;
  const wait = Math.max(0, blocker.until - now) + 250;
  return { notice: noticeOf(blocker), retryInMs: wait <= LONGEST_RETRY_MS ? wait : null };
}
