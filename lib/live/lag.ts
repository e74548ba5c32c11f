import { log } from '@/lib/log';
import type { Lag, LiveNotice, Visitor } from '@/types/live';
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

/** What the work comes to, if it does so in time. Otherwise it finishes behind the page. */
export function waitAtMost(
  milliseconds: number,
  visitor: Visitor,
  work: Promise<Lag | null>,
): Promise<Lag | null> {
  // The client never throws, so this is the catalogue, as on a full disk. Reading may still work.
  const settled = work.catch((error: unknown): Lag => {
    log.error({ event: 'refresh-failed', err: error }, 'Live prices could not be stored');
    return { notice: 'stale', retryInMs: null };
  });
  visitor.keepAlive(settled);
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, LATE);
    void settled.then(resolve).finally(() => clearTimeout(timer));
  });
}
