import { countOf } from '@/lib/format/counts';
import type { Day } from '@/types/card';

/**
 * Each game's sets from the newest down, with the games taking turns, so that every game has
 * something worth searching early on. Sets still to come have no prices, so they go last.
 */
export function inTurns<T>(games: T[][], releasedOf: (set: T) => Day | null, today: Day): T[] {
  const recency = (set: T): number => {
    const released = releasedOf(set);
    return released === null || released > today ? -1 : released;
  };
  const queues = games.map((sets) => sets.toSorted((a, b) => recency(b) - recency(a)));
  const rounds = Math.max(0, ...queues.map((queue) => queue.length));
  return Array.from({ length: rounds }).flatMap((_, round) =>
    queues.flatMap((queue) => queue.slice(round, round + 1)),
  );
}

export interface SyncReport {
  sets: number;
  cards: number;
  /** Sets that are still to do. */
  left: number;
  /** What went wrong. */
  faults: string[];
}

export function describeReport({ sets, cards, left }: SyncReport): string {
  const rest = left > 0 ? ` ${countOf(left, 'set')} to go.` : '';
  return `Fetched ${countOf(cards, 'card')} and finished ${countOf(sets, 'set')}.${rest}`;
}
