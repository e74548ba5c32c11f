import { LRUCache } from 'lru-cache';

/** Caches a pure function of the days, numbers and labels that come up again and again in an import. */
export function memoize<From extends string | number, To>(
  work: (from: From) => To,
): (from: From) => To {
  const cache = new LRUCache<From, [To]>({ max: 50_000, memoMethod: (from) => [work(from)] });
  return (from) => (cache.get(from) ?? cache.memo(from))[0];
}
