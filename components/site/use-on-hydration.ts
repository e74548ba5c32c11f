import { useEffect, useRef } from 'react';

/** Runs once, when scripts take over, to pick up what the visitor did to a form before that. */
export function useOnHydration(adopt: () => void): void {
  const first = useRef(adopt);
  useEffect(() => {
    // The controls' state must be read now, but nuqs listens for changes only after this commit.
    queueMicrotask(first.current);
  }, []);
}
