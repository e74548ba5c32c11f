// One request may ask SQLite a dozen times, and each time blocks the thread. If it gave way before every
// question, it would wait behind all other requests a dozen times. So it gives way only after a while.
import { setImmediate as nextTurn } from 'node:timers/promises';

const TURN_MS = 20;

/** For one request: runs a piece of work, after the other requests if this one has had its turn. */
export function takingTurns(
  now = () => performance.now(),
): <T>(work: () => Promise<T>) => Promise<T> {
  let usedMs = 0;
  return async (work) => {
    if (usedMs >= TURN_MS) {
      usedMs = 0;
      await nextTurn();
    }
    const start = now();
    try {
      return await work();
    } finally {
      usedMs += now() - start;
    }
  };
}
