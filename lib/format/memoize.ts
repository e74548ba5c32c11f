const MOST_KEPT = 50_000;

/**
 * Caches a pure function of the days, numbers and labels that come up again and again in an import.
 * A full cache starts afresh. An LRU cache would allocate all its room at once, in every command.
 */
export function memoize<From extends string | number, To>(
  work: (from: From) => To,
): (from: From) => To {
  const cache = new Map<From, [To]>();
  return (from) => {
    const held = cache.get(from);
    if (held) return held[0];
    const result = work(from);
    if (cache.size >= MOST_KEPT) cache.clear();
    cache.set(from, [result]);
    return result;
  };
}
