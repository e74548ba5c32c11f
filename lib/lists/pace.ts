// Keeps long lists from holding up other visitors. It orders work, and holds nothing of any list.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { processWide } from '@/lib/process-wide';

const SLICE_MS = 4;
/** While others wait, a list rests this many times as long as it last worked. */
const RESTS_PER_SLICE = 4;
const LONGEST_REST_MS = 250;
/** About 2,000 rows of a CSV export. */
const LARGE_LIST_BYTES = 200_000;

const turns = processWide('list-turns', () => ({
  last: Promise.resolve(),
  lastLarge: Promise.resolve(),
  startedAt: 0,
  othersWaiting: 0,
}));

/** Has lists give way to another request, until the returned function is called. */
export function giveWay(): () => void {
  turns.othersWaiting++;
  return () => void turns.othersWaiting--;
}

/** A page takes dozens of turns of the event loop, so one turn between slices would not do. */
async function rest(workedMs: number): Promise<void> {
  const until = performance.now() + Math.min(workedMs * RESTS_PER_SLICE, LONGEST_REST_MS);
  await nextTurn();
  while (turns.othersWaiting > 0 && performance.now() < until) await sleep(1);
}

/**
 * Lets other requests in once the work has had its slice. Awaiting SQLite does not, since it answers
 * at once. Lists queue for their turns, so that ten of them hold up a search no more than one.
 */
export async function pace(): Promise<void> {
  const workedMs = performance.now() - turns.startedAt;
  if (workedMs < SLICE_MS) return;
  await (turns.last = turns.last.then(() => rest(workedMs)));
  turns.startedAt = performance.now();
}

export async function* inChunks<T>(items: readonly T[], size: number): AsyncGenerator<T[]> {
  for (let at = 0; at < items.length; at += size) {
    await pace();
    yield items.slice(at, at + size);
  }
}

/** Starts work on a list. Large ones go one after another, since each takes hundreds of megabytes. */
export function inTurn<T>(size: number, work: () => Promise<T>): Promise<T> {
  const start = (): Promise<T> => {
    turns.startedAt = performance.now();
    return work();
  };
  if (size < LARGE_LIST_BYTES) return start();
  const done = turns.lastLarge.then(start);
  turns.lastLarge = done.then(
    () => undefined,
    () => undefined,
  );
  return done;
}
