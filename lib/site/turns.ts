// One request may ask SQLite a dozen times, and each time blocks the thread. If it gave way before every
// question, it would wait behind all other requests a dozen times. So it gives way only after a while.
import { setImmediate as nextTurn } from 'node:timers/promises';

/** On a busy server a request waits long for each turn, so its turns grow, to a share of that wait. */
const TURN = { shortestMs: 20, longestMs: 200, shareOfWait: 0.25 };

/** For one request: runs a piece of work, after the other requests if this one has had its turn. */
export function takingTurns(
  now = () => performance.now(),
): <T>(work: () => Promise<T>) => Promise<T> {
  let leftMs = TURN.shortestMs;
  return async (work) => {
    if (leftMs <= 0) {
      const since = now();
      await nextTurn();
      const earnedMs = (now() - since) * TURN.shareOfWait;
      leftMs = Math.min(Math.max(earnedMs, TURN.shortestMs), TURN.longestMs);
    }
    const start = now();
    try {
      return await work();
    } finally {
      leftMs -= now() - start;
    }
  };
}
