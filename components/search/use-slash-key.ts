import { useEffect, type RefObject } from 'react';

const TAKES_TEXT = 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable]';

/** `/` moves to the box, unless the visitor is typing somewhere. */
export function useSlashKey(box: RefObject<HTMLInputElement | null>): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
      if (event.target instanceof Element && event.target.matches(TAKES_TEXT)) return;
      event.preventDefault();
      box.current?.focus();
      box.current?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [box]);
}
