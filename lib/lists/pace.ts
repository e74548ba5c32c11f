import { setImmediate as nextTurn } from 'node:timers/promises';
import { processWide } from '@/lib/process-wide';

const SLICE_MS = 4;

const turns = processWide('list-turns', () => ({ last: Promise.resolve(), startedAt: 0 }));

/**
 * Lets other requests in once the work has had its slice. Awaiting SQLite does not, since it answers
 * at once. Lists queue for their turns, so that ten of them hold up a search no more than one.
 */
export async function pace(): Promise<void> {
  if (performance.now() - turns.startedAt < SLICE_MS) return;
  await (turns.last = turns.last.then(() => nextTurn()));
  turns.startedAt = performance.now();
}

export async function* inChunks<T>(items: readonly T[], size: number): AsyncGenerator<T[]> {
  for (let at = 0; at < items.length; at += size) {
    await pace();
    yield items.slice(at, at + size);
  }
}
