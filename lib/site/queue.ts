// Costly work waits here. The queue is bounded, takes visitors in turns, and drops those who have left.
import PQueue from 'p-queue';
import type { Visitor } from '@/types/live';

/** How many requests may wait or run at once: of all visitors, and of one. */
export const QUEUE_LIMITS = { all: 48, each: 16 };
/** A page cannot set its status, so the queue itself has room for those that the middleware let in. */
const SPARE_ROOM = 2;

/** 429 for a visitor who has too much waiting, 503 when everyone together has. */
export class Overloaded extends Error {
  override readonly name = 'Overloaded';
  readonly retryAfter = 5;

  constructor(readonly status: 429 | 503) {
    super(
      status === 429
        ? 'Too many of your requests are waiting. Try again in a few seconds.'
        : 'The site is busy. Try again in a few seconds.',
    );
  }
}

/** By name, because each of Next's bundles has its own copy of the class. */
export function isOverloaded(error: unknown): error is Overloaded {
  return error instanceof Error && error.name === 'Overloaded';
}

export class FairQueue {
  private readonly queue: PQueue;
  /** The address of each job that waits or runs. */
  private readonly places = new Map<object, string>();

  constructor(concurrency: number) {
    this.queue = new PQueue({ concurrency });
  }

  /** Throws `Overloaded` if the queue has no room for this visitor. */
  checkRoom(address: string, times = 1): void {
    if (this.placesOf(address) >= QUEUE_LIMITS.each * times) throw new Overloaded(429);
    if (this.places.size >= QUEUE_LIMITS.all * times) throw new Overloaded(503);
  }

  /** Runs the work in its turn. Throws `Overloaded`, or an `AbortError` if the visitor leaves first. */
  async run<T>(visitor: Visitor, work: () => Promise<T>): Promise<T> {
    const { address, signal } = visitor;
    signal?.throwIfAborted();
    this.checkRoom(address, SPARE_ROOM);
    // Everyone's first job goes before anyone's second.
    const priority = -this.placesOf(address);
    // Work that has begun takes a while to stop, so it keeps its turn even if the visitor leaves.
    const waiting = new AbortController();
    const drop = (): void => waiting.abort();
    const start = (): Promise<T> => {
      signal?.removeEventListener('abort', drop);
      return work();
    };
    signal?.addEventListener('abort', drop);
    this.places.set(waiting, address);
    try {
      return await this.queue.add(start, { priority, signal: waiting.signal });
    } finally {
      this.places.delete(waiting);
    }
  }

  private placesOf(address: string): number {
    return [...this.places.values()].filter((each) => each === address).length;
  }
}
