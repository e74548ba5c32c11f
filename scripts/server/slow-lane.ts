import type { Catalogue } from '@/lib/catalogue';
import { isCostly } from '@/lib/catalogue/cost';
import { currentResponse } from '@/lib/response-status';
import type { Ask } from '@/scripts/threads/searches';

/** How long one request may read on the main thread. A correction is many small reads in a row. */
const ALLOWANCE_MS = 30;

/**
 * SQLite blocks the thread that asks it. So searches that look costly, and the rest of a request that
 * has proved so, queue on a thread of their own, where they hold up only each other.
 */
export function withSlowLane(catalogue: Catalogue, ask: Ask): Catalogue {
  const spent = new WeakMap<object, number>();

  async function within<T>(here: () => Promise<T>, there: () => Promise<T>): Promise<T> {
    const response = currentResponse();
    if (!response) return here();
    const before = spent.get(response) ?? 0;
    if (before > ALLOWANCE_MS) return there();
    const start = performance.now();
    const answer = await here();
    spent.set(response, before + performance.now() - start);
    return answer;
  }

  return {
    ...catalogue,
    search(...args) {
      const there = (): ReturnType<Catalogue['search']> => ask('search', args);
      return isCostly(args[0]) ? there() : within(() => catalogue.search(...args), there);
    },
    weighWords: (text) =>
      within(
        () => catalogue.weighWords(text),
        () => ask('weighWords', [text]),
      ),
  };
}
