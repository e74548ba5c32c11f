import type { PriceDelay, LiveNotice } from '@/types/live';
import type { Blocker } from './gate';
import { noticeFor } from './pause';

/** If the wait would be longer than this, the page does not retry by itself. */
const LONGEST_RETRY_MS = 10 * 60_000;

export const RETRY_SOON: PriceDelay = { notice: 'stale', retryInMs: 900 };

function noticeOf(blocker: Exclude<Blocker, { by: 'refusal' }>): LiveNotice {
  if (blocker.by === 'justtcg') return noticeFor(blocker.cause);
  return blocker.limit === 'minute' ? 'stale' : 'quota';
}

export function delayOf(blocker: Blocker | null, now: number): PriceDelay | null {
  if (!blocker) return null;
  if (blocker.by === 'refusal') return { notice: 'refused', retryInMs: null };
  const wait = Math.max(0, blocker.until - now) + 250;
  return { notice: noticeOf(blocker), retryInMs: wait <= LONGEST_RETRY_MS ? wait : null };
}
