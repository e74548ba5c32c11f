import type { Lag, LiveNotice } from '@/types/live';
import type { Setback } from './gate';
import { noticeFor } from './pause';

/** How long a page waits for JustTCG, with some room left for rendering. */
export const PATIENCE_MS = { withResults: 1350, withNone: 4800 };

/** An open page waits no longer than this to ask again. */
const LONGEST_RETRY_MS = 10 * 60_000;

export const LATE: Lag = { notice: 'stale', retryInMs: 900 };

function noticeOf(setback: Setback): LiveNotice {
  if (setback.by === 'justtcg') return noticeFor(setback.cause);
  return setback.limit === 'minute' ? 'stale' : 'quota';
}

export function lagOf(setback: Setback | null, now: number): Lag | null {
  if (!setback) return null;
  const wait = Math.max(0, setback.until - now) + 250;
  return { notice: noticeOf(setback), retryInMs: wait <= LONGEST_RETRY_MS ? wait : null };
}
