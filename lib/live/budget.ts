// The rules for spending JustTCG's quota, as pure functions. docs/live-prices.md explains them.
import { z } from 'zod';
import { DAY_MS, dayOf } from '@/lib/format/days';
import { BATCH_SIZE, type Usage } from '@/lib/sources/justtcg';

/** A little over a minute, since their clock starts when the request arrives. */
const MINUTE_MS = 62_000;
const HOUR_MS = 3_600_000;
/** Only the heaviest spenders are remembered, so that the record stays small. */
const SPENDERS_KEPT = 200;

/** The name under which `cardsift sync` spends. */
export const SYNC = 'sync';

/** The defaults are the free plan, which is assumed until JustTCG says otherwise. */
export const budgetSchema = z.object({
  plan: z.string().nullable().default(null),
  minuteLimit: z.number().default(10),
  dayLimit: z.number().default(100),
  monthLimit: z.number().default(1000),
  /** When the last minute's requests were made. */
  recent: z.array(z.number()).default([]),
  hour: z.number().default(0),
  hourUsed: z.number().default(0),
  day: z.number().default(0),
  dayUsed: z.number().default(0),
  monthUsed: z.number().default(0),
  /** JustTCG's own last count for the month. A fall in it is the only sign of a new month. */
  monthReported: z.number().default(0),
  spenders: z.record(z.string(), z.number()).default({}),
});
type Budget = z.infer<typeof budgetSchema>;

export interface BudgetLimit {
  limit: 'minute' | 'hour' | 'share' | 'day' | 'month';
  until: number;
}

/** JustTCG does not report how many cards a request may have, so it follows from the plan's month. */
export function planBatchSize({ monthLimit }: Budget): number {
  if (monthLimit >= 500_000) return 200;
  return monthLimit >= 10_000 ? 100 : BATCH_SIZE;
}

export function nextMidnight(now: number): number {
  return (dayOf(now) + 1) * DAY_MS;
}

/** Resets the minute, hour and day counters whose period has ended by `now`. */
export function budgetAt(budget: Budget, now: number): Budget {
  const [day, hour] = [dayOf(now), Math.floor(now / HOUR_MS)];
  return {
    ...budget,
    recent: budget.recent.filter((time) => time > now - MINUTE_MS),
    ...(hour !== budget.hour && { hour, hourUsed: 0 }),
    ...(day !== budget.day && { day, dayUsed: 0, spenders: {} }),
  };
}

/**
 * Today's requests: a fifteenth of what the month had left this morning, so 60 if 900 were left.
 * JustTCG does not say when its month ends, and a share of the remainder lasts longest. A spent
 * month allows one request a day, to find out whether a new month has begun.
 */
export function dailyAllowance({ dayLimit, monthLimit, dayUsed, monthUsed }: Budget): number {
  const left = monthLimit - Math.max(0, monthUsed - dayUsed);
  const paced = Math.ceil(Math.max(left / 15, monthLimit / 60));
  return Math.max(1, Math.min(dayLimit, left, paced));
}

/** Why `spender` may not make a request now, or null if it may. */
export function limitReached(budget: Budget, spender: string, now: number): BudgetLimit | null {
  const today = dailyAllowance(budget);
  const half = Math.ceil(today / 2);
  const until = nextMidnight(now);
  if (budget.dayUsed >= today) {
    return { limit: budget.monthUsed >= budget.monthLimit ? 'month' : 'day', until };
  }
  if ((budget.spenders[spender] ?? 0) >= half) return { limit: 'share', until };
  if (spender === SYNC && budget.dayUsed >= today * (2 / 3)) return { limit: 'share', until };
  if (spender !== SYNC && budget.hourUsed >= half) {
    return { limit: 'hour', until: (budget.hour + 1) * HOUR_MS };
  }
  const perMinute = spender === SYNC ? Math.ceil(budget.minuteLimit * 0.7) : budget.minuteLimit;
  const oldest = budget.recent.at(-Math.max(1, perMinute));
  return oldest === undefined ? null : { limit: 'minute', until: oldest + MINUTE_MS };
}

export function spend(budget: Budget, spender: string, now: number): Budget {
  const others = Object.entries(budget.spenders)
    .sort(([, a], [, b]) => b - a)
    .slice(0, SPENDERS_KEPT);
  return {
    ...budget,
    recent: [...budget.recent, now],
    hourUsed: budget.hourUsed + Number(spender !== SYNC),
    dayUsed: budget.dayUsed + 1,
    monthUsed: budget.monthUsed + 1,
    spenders: { ...Object.fromEntries(others), [spender]: (budget.spenders[spender] ?? 0) + 1 },
  };
}

/** Applies the usage that JustTCG reported, which may not count the current request yet. */
export function applyUsage(budget: Budget, usage: Usage): Budget {
  const reported = usage.monthUsed ?? budget.monthReported;
  // Replies can arrive out of order, so a small fall in the count is not a new month.
  const isNewMonth = reported < budget.monthReported - budget.recent.length;
  return {
    ...budget,
    plan: usage.plan ?? budget.plan,
    minuteLimit: usage.minuteLimit ?? budget.minuteLimit,
    dayLimit: usage.dayLimit ?? budget.dayLimit,
    monthLimit: usage.monthLimit ?? budget.monthLimit,
    dayUsed: Math.max(budget.dayUsed, (usage.dayUsed ?? -1) + 1),
    monthUsed: Math.max(isNewMonth ? budget.recent.length : budget.monthUsed, reported + 1),
    monthReported: isNewMonth ? reported : Math.max(reported, budget.monthReported),
  };
}
