import { useEffect, useRef, type EffectCallback } from 'react';

/**
 * Picks up what the visitor did to a form before scripts took over. `look` runs at once, since the
 * next render resets the controls. What it returns runs a moment later, when nuqs is listening.
 */
export function useOnHydration(look: EffectCallback): void {
  const first = useRef(look);
  useEffect(() => {
    const adopt = first.current();
    if (adopt) queueMicrotask(adopt);
  }, []);
}
