import { log } from '@/lib/log';
import type { PriceDelay, Visitor } from '@/types/live';
import { LATE } from './price-delay';

/** Each holds its page's results, some 200 kB, until it ends. */
export const MOST_UNDER_WAY = 100;

/** The refreshes that pages have started, which may go on after their page was sent. */
export class Backlog {
  private underWay = 0;

  /**
   * What the work comes to, if it does so in time. Otherwise it finishes behind the page. While
   * refreshes end more slowly than pages start them, it is not begun, and the open page asks again.
   */
  async waitAtMost(
    milliseconds: number,
    visitor: Visitor,
    work: () => Promise<PriceDelay | null>,
  ): Promise<PriceDelay | null> {
    if (this.underWay >= MOST_UNDER_WAY) return LATE;
    this.underWay++;
    const settled = work()
      .catch((error: unknown): PriceDelay => {
        if (visitor.signal?.aborted) return LATE;
        // The client never throws, so this is the catalogue, as on a full disk. Reading may still work.
        log.error({ event: 'refresh-failed', err: error }, 'Live prices could not be stored');
        return { notice: 'stale', retryInMs: null };
      })
      .finally(() => this.underWay--);
    visitor.keepAlive(settled);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds, LATE);
      void settled.then(resolve).finally(() => clearTimeout(timer));
    });
  }
}
