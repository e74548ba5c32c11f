import { log } from '@/lib/log';
import type { PriceDelay, Visitor } from '@/types/live';
import { RETRY_SOON } from './price-delay';

/** Bounds memory: each refresh keeps its page's results, some 200 kB, until it ends. */
export const MAX_RUNNING = 100;

/** The refreshes that pages have started, which may go on after their page was sent. */
export class Backlog {
  private running = 0;

  /**
   * Returns the work's result, or `RETRY_SOON` if the time runs out and it goes on in the
   * background. With too many refreshes running, the work is not started and the page retries.
   */
  async waitAtMost(
    milliseconds: number,
    visitor: Visitor,
    work: () => Promise<PriceDelay | null>,
  ): Promise<PriceDelay | null> {
    if (this.running >= MAX_RUNNING) return RETRY_SOON;
    this.running++;
    const settled = work()
      .catch((error: unknown): PriceDelay => {
        if (visitor.signal?.aborted) return RETRY_SOON;
        // The client never throws, so this is the catalogue, as on a full disk. Reading may still work.
        log.error({ event: 'refresh-failed', err: error }, 'Live prices could not be stored');
        return { notice: 'stale', retryInMs: null };
      })
      .finally(() => this.running--);
    visitor.keepAlive(settled);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds, RETRY_SOON);
      void settled.then(resolve).finally(() => clearTimeout(timer));
    });
  }
}
