import { useEffect, useState } from 'react';
import type { RECENT_KEY, SAVED_KEYS } from '@/lib/saved/keys';

/**
 * Code that the first load can do without. It is fetched once storage holds a key that starts
 * with `prefix`, be it from another tab, or when the function given back is called.
 */
export function useLazy<T>(
  load: () => Promise<T>,
  // Callers spell the value out, which keeps the module of keys out of the first load.
  prefix: typeof SAVED_KEYS | typeof RECENT_KEY,
): [T | undefined, () => Promise<T | undefined>] {
  const [code, setCode] = useState<T>();
  // After a failed fetch, the next use tries again.
  const wake = (): Promise<T | undefined> =>
    load().then(
      (loaded) => (setCode(loaded), loaded),
      () => code,
    );

  useEffect(() => {
    if (code) return;
    const check = (): void => {
      try {
        if (Object.keys(localStorage).some((key) => key.startsWith(prefix))) void wake();
      } catch {
        // Storage is blocked, which the code explains on first use.
      }
    };
    check();
    addEventListener('storage', check);
    return () => removeEventListener('storage', check);
  });
  return [code, wake];
}
