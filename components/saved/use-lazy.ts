import { useEffect, useState } from 'react';
import type { RECENT_PREFIX } from '@/lib/saved/recents';
import type { SEARCHES_PREFIX } from '@/lib/saved/searches';

/**
 * Loads a module lazily: when localStorage gets a key that starts with `prefix` (also from another
 * tab), or when the returned function is called.
 */
export function useLazy<T>(
  load: () => Promise<T>,
  // Callers spell the value out, which keeps those modules out of the first load.
  prefix: typeof SEARCHES_PREFIX | typeof RECENT_PREFIX,
): [T | undefined, () => Promise<T | undefined>] {
  const [code, setCode] = useState<T>();
  // After a failed fetch, the next use tries again.
  const loadNow = (): Promise<T | undefined> =>
    load().then(
      (loaded) => (setCode(loaded), loaded),
      () => code,
    );

  useEffect(() => {
    if (code) return;
    const check = (): void => {
      try {
        if (Object.keys(localStorage).some((key) => key.startsWith(prefix))) void loadNow();
      } catch {
        // Storage is blocked, which the code explains on first use.
      }
    };
    check();
    addEventListener('storage', check);
    return () => removeEventListener('storage', check);
  });
  return [code, loadNow];
}
