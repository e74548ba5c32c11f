import { useEffect, type RefObject } from 'react';

/** Calls `onDismiss` when a press or the focus lands outside the parent of `inside`. */
export function useDismissal(inside: RefObject<HTMLElement | null>, onDismiss: () => void): void {
  useEffect(() => {
    const check = ({ target }: Event): void => {
      if (target instanceof Node && !inside.current?.parentNode?.contains(target)) onDismiss();
    };
    addEventListener('pointerdown', check);
    addEventListener('focusin', check);
    return () => {
      removeEventListener('pointerdown', check);
      removeEventListener('focusin', check);
    };
  }, [inside, onDismiss]);
}
