// A long-lived worker thread that does one job at a time, within a limit of time and of memory.
import { addAbortListener } from 'node:events';
import { totalmem } from 'node:os';
import { Piscina } from 'piscina';
import { codeOf } from '@/lib/format/errors';

const IDLE_MS = 600_000;
/** A new thread takes a second to start, and has forgotten its lists. So a short job may finish. */
const ABANDONED_MS = 2000;

/** An eighth of Node's default. */
const YOUNG_HEAP_MB = 6;
/** What the rest of the server takes. */
const SERVER_MB = 400;
/** Enough for a list of 10,000 lines. */
const LEAST_HEAP_MB = 96;

/** On a small machine a job must meet its limit, and say so, before the system kills the server. */
export function heapOnThisMachine(
  wantedMb: number,
  machineBytes = Math.min(totalmem(), process.constrainedMemory() || Infinity),
): number {
  const spareMb = Math.floor(machineBytes / 2 ** 20) - SERVER_MB;
  return Math.min(wantedMb, Math.max(spareMb, LEAST_HEAP_MB));
}

export interface ThreadLimits {
  /** What a job is to a visitor, for the message. */
  noun: 'search' | 'list';
  seconds: number;
  heapMb: number;
}

const ADVICE = {
  search: 'Try fewer words or filters.',
  list: 'Split it into smaller lists and price each one.',
};

class OverLimit extends Error {
  override readonly name = 'OverLimit';
}

/** By name, because each of Next's bundles has its own copy of the class. */
export function isOverLimit(error: unknown): error is Error {
  return error instanceof Error && error.name === 'OverLimit';
}

export class Thread {
  private readonly pool: Piscina;

  constructor(
    filename: string,
    private readonly limits: ThreadLimits,
  ) {
    this.pool = new Piscina({
      filename,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: IDLE_MS,
      // Otherwise an idle thread is blocked, and never gives memory back.
      atomics: 'disabled',
      resourceLimits: {
        maxOldGenerationSizeMb: heapOnThisMachine(limits.heapMb),
        maxYoungGenerationSizeMb: YOUNG_HEAP_MB,
      },
    });
  }

  /** A job is stopped by ending the thread, since nothing else interrupts it. The next starts another. */
  async run<Output>(task: unknown, left?: AbortSignal): Promise<Output> {
    const { noun, seconds } = this.limits;
    const overLimit = (fault: string): Error =>
      new OverLimit(`This ${noun} ${fault}. ${ADVICE[noun]}`);
    const stop = new AbortController();
    const stopIn = (ms: number): NodeJS.Timeout => setTimeout(() => stop.abort(), ms);
    const timers = [stopIn(seconds * 1000)];
    const listener = left && addAbortListener(left, () => timers.push(stopIn(ABANDONED_MS)));
    try {
      return await this.pool.run(task, { signal: stop.signal });
    } catch (error) {
      left?.throwIfAborted();
      if (stop.signal.aborted)
        throw overLimit(`took more than ${seconds} seconds, which is the limit`);
      if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY')
        throw overLimit('needs more memory than this site allows');
      throw error;
    } finally {
      listener?.[Symbol.dispose]();
      for (const timer of timers) clearTimeout(timer);
    }
  }
}
