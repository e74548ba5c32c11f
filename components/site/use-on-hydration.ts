import { useEffect, useRef, type EffectCallback } from 'react';

/**
 * Keeps form input made before hydration. `readControls` runs at once, because the next render
 * resets the controls. The function it returns runs a moment later, when nuqs is listening.
 */
export function useOnHydration(readControls: EffectCallback): void {
  const first = useRef(readControls);
  useEffect(() => {
    const apply = first.current();
    if (apply) queueMicrotask(apply);
  }, []);
}
