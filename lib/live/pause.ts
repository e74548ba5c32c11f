import { z } from 'zod';
import type { Failure } from '@/lib/sources/justtcg';
import { nextMidnight } from './budget';

/** After a failure nobody asks JustTCG until `until`. */
export const pauseSchema = z.object({
  cause: z.enum(['key', 'shared-hosting', 'minute', 'day', 'month', 'outage']),
  until: z.number(),
  /** Failures in a row. */
  count: z.number(),
});
export type Pause = z.infer<typeof pauseSchema>;

const SECOND = 1000;
const MINUTE = 60 * SECOND;

function backoffMs(first: number, most: number, count: number): number {
  return Math.min(first * 2 ** (count - 1), most);
}

function waitFor(cause: Pause['cause'], count: number, now: number): number {
  switch (cause) {
    case 'outage':
      return backoffMs(2 * SECOND, 5 * MINUTE, count);
    case 'key':
    case 'shared-hosting':
      return backoffMs(15 * SECOND, 60 * MINUTE, count);
    case 'minute':
      return MINUTE;
    // The day of a month's reset is not published, so a spent month is tried again each midnight.
    case 'day':
    case 'month':
      return nextMidnight(now) - now;
  }
}

export function pauseAfter(failure: Failure, held: Pause | null, now: number): Pause | null {
  const { cause, retryAfterMs } = failure;
  if (cause === 'refused') return held;
  // Requests that were under way together fail together, and count as one failure.
  const isSameFailure = held !== null && held.until > now;
  const count = (held?.count ?? 0) + Number(!isSameFailure);
  const asked = retryAfterMs === undefined ? null : Math.min(retryAfterMs, 31 * 24 * 60 * MINUTE);
  const until = now + (asked === null ? waitFor(cause, count, now) : Math.max(asked, SECOND));
  return isSameFailure && (held.until >= until || held.cause === cause)
    ? held
    : { cause, until, count };
}

/** What visitors are told of a failure. */
export function noticeFor(cause: Pause['cause']): 'key' | 'quota' | 'outage' {
  if (cause === 'outage') return 'outage';
  return cause === 'key' || cause === 'shared-hosting' ? 'key' : 'quota';
}

/** What the operator is told of a failure. */
export const CAUSE_TEXTS: Record<Pause['cause'], string> = {
  key: 'JustTCG refused the key. Check JUSTTCG_API_KEY',
  'shared-hosting': 'JustTCG refuses a free key from shared hosting',
  minute: 'JustTCG says that the minute’s quota is spent',
  day: 'JustTCG says that the day’s quota is spent',
  month: 'JustTCG says that the month’s quota is spent',
  outage: 'JustTCG did not answer properly (outage)',
};
