// When each source is due. Its state is a note, so every process and every restart sees the same.
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import type { SyncResult } from './job';
import type { KeylessSource } from './sources';

const MINUTE_MS = 60_000;
/** Each doubles with every failure in a row. The longest still leave several tries for each day's prices. */
const RETRY_MS = {
  failure: { first: 5 * MINUTE_MS, longest: 120 * MINUTE_MS },
  block: { first: 15 * MINUTE_MS, longest: 360 * MINUTE_MS },
};
/** A run that has reported no progress for this long has died. */
const SILENCE_MS = 3 * MINUTE_MS;
/** How many of a run's faults are kept for the status, beside the first. */
const MOST_OTHER_FAULTS = 20;

const stateSchema = z.object({
  lastSuccess: z.number().nullable().default(null),
  nextRun: z.number().default(0),
  /** Cleared by the next success. */
  lastError: z
    .object({ at: z.number(), message: z.string(), others: z.array(z.string()).default([]) })
    .nullable()
    .default(null),
  failuresInARow: z.number().default(0),
  /** The games of the last run. Any other is due at once. */
  games: z.array(z.string()).default([]),
  /** Whether any run has gone through all its work. */
  hasFinished: z.boolean().default(false),
  progress: z
    .object({ done: z.number(), total: z.number(), at: z.number() })
    .nullable()
    .default(null),
  requests: z.object({ day: z.number(), count: z.number() }).default({ day: 0, count: 0 }),
});
export type SyncState = z.infer<typeof stateSchema>;

const noteOf = ({ name }: KeylessSource): string => `sync:${name}`;

export async function readState(
  notes: Pick<Notes, 'read'>,
  source: KeylessSource,
): Promise<SyncState> {
  const held = (await notes.read([noteOf(source)], Date.now())).get(noteOf(source));
  return stateSchema.safeParse(held).data ?? stateSchema.parse({});
}

export function writeState(notes: Notes, source: KeylessSource, value: SyncState): Promise<void> {
  return notes.write([{ key: noteOf(source), value, expires: null }], Date.now());
}

export function isDue(state: SyncState, games: readonly string[]): boolean {
  const hasNewGame = games.some((game) => !state.games.includes(game));
  return Date.now() >= state.nextRun || (hasNewGame && state.failuresInARow === 0);
}

/** How far the run under way is. Null if there is none. */
export function progressOf({ progress }: SyncState): { done: number; total: number } | null {
  if (!progress || Date.now() - progress.at > SILENCE_MS) return null;
  return { done: progress.done, total: progress.total };
}

export function stateAfter(state: SyncState, source: KeylessSource, result: SyncResult): SyncState {
  const now = Date.now();
  const ended = { ...state, progress: null, hasFinished: state.hasFinished || result.isFinished };
  const [fault, ...others] = result.faults;
  if (fault === undefined) {
    const nextRun = Math.max(now + source.intervalMs, result.expectedAt ?? 0);
    return { ...ended, lastSuccess: now, lastError: null, failuresInARow: 0, nextRun };
  }
  const { first, longest } = RETRY_MS[result.isBlocked ? 'block' : 'failure'];
  return {
    ...ended,
    lastError: {
      at: now,
      message: fault + (others.length > 0 ? ` And ${others.length} more.` : ''),
      others: others.slice(0, MOST_OTHER_FAULTS),
    },
    failuresInARow: state.failuresInARow + 1,
    nextRun: now + Math.min(first * 2 ** state.failuresInARow, longest),
  };
}
