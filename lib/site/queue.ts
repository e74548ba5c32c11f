// Costly work waits here. The queue is bounded, takes visitors in turns, and drops those who have left.
import PQueue from 'p-queue';
import type { Visitor } from '@/types/live';

/** How many requests may wait or run at once: of all visitors, and of one. */
export const QUEUE_LIMITS = { all: 48, each: 16 };
/** How long a place is kept between the middleware and the page's first job. */
const RESERVATION_MS = 5000;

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
  /** The address of each job that waits or runs, and of each reservation. */
  private readonly places = new Map<object, string>();
  /** A request that was let in is not refused half-way, though it may queue several jobs. */
  private readonly admitted = new WeakSet<object>();

  constructor(concurrency: number) {
    this.queue = new PQueue({ concurrency });
  }

  /** Keeps a place for a request whose work is about to come. Throws `Overloaded` if there is none. */
  reserve(visitor: Visitor): void {
    const request = this.admit(visitor);
    this.places.set(request, visitor.address);
    const release = (): void => void this.places.delete(request);
    visitor.signal?.addEventListener('abort', release);
    setTimeout(release, RESERVATION_MS).unref();
  }

  /** Gives up a place that was kept for work which turned out to be cheap. */
  release(visitor: Visitor): void {
    this.places.delete(visitor.signal ?? visitor);
  }

  /** Runs the work in its turn. Throws `Overloaded`, or an `AbortError` if the visitor leaves first. */
  async run<T>(visitor: Visitor, work: () => Promise<T>): Promise<T> {
    const { address, signal } = visitor;
    signal?.throwIfAborted();
    this.places.delete(this.admit(visitor));
    // Everyone's first job goes before anyone's second.
    const priority = -this.placesOf(address);
    // Work that has begun cannot be stopped, so it must keep its turn even if the visitor leaves.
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

  /** Answers with what stands for the request: its signal, which the middleware and the page share. */
  private admit(visitor: Visitor): object {
    const request = visitor.signal ?? visitor;
    if (this.admitted.has(request)) return request;
    if (this.placesOf(visitor.address) >= QUEUE_LIMITS.each) throw new Overloaded(429);
    if (this.places.size >= QUEUE_LIMITS.all) throw new Overloaded(503);
    this.admitted.add(request);
    return request;
  }

  private placesOf(address: string): number {
    return [...this.places.values()].filter((each) => each === address).length;
  }
}
