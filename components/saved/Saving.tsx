import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { collectionOf, findSaved } from '@/lib/saved/collection';
import { SAVED_KEYS } from '@/lib/saved/keys';
import { markOpened } from '@/lib/saved/summary';
import type { ShownSearch } from '@/types/saved';
import { SavePanel } from './SavePanel';
import { useRecords } from './use-records';

/** While the visitor types, a search counts as opened only after this long. */
const DWELL_MS = 1500;

interface Props {
  shown: ShownSearch;
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
}

/** The Save button's lazily loaded logic. It must be rendered next to the button. */
export function Saving({ shown, isOpen, setOpen }: Props): ReactNode {
  const stored = useRecords(SAVED_KEYS, collectionOf);
  const saved = typeof stored === 'string' ? undefined : findSaved(stored, shown.query);
  const [announcement, announce] = useState('');
  const mark = useRef<HTMLSpanElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    button.current = mark.current?.parentNode?.querySelector('button') ?? null;
  }, []);

  // `shown` changes with every server render, so late prices also update the baseline.
  useEffect(() => {
    const open = (): void => void markOpened(shown.query);
    const box = document.activeElement;
    if (!box?.matches('[name=q]')) return open();
    const timer = setTimeout(open, DWELL_MS);
    box.addEventListener('blur', open);
    return () => {
      clearTimeout(timer);
      box.removeEventListener('blur', open);
    };
  }, [shown]);

  // The panel belongs to the search that it was opened on.
  const [query, setQuery] = useState(shown.query);
  useEffect(() => {
    if (query === shown.query) return;
    setOpen(false);
    setQuery(shown.query);
  }, [query, shown.query, setOpen]);

  return (
    <>
      {isOpen && query === shown.query && (
        <SavePanel {...{ shown, saved, button, announce }} onClose={() => setOpen(false)} />
      )}
      <span ref={mark} data-saved={saved !== undefined} aria-live="polite" className="sr-only">
        {announcement}
      </span>
    </>
  );
}
