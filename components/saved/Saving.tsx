import { useEffect, useState, type ReactNode, type RefObject } from 'react';
import { findSearch, markOpened, SEARCHES } from '@/lib/saved/searches';
import type { ShownSearch } from '@/types/saved';
import { SavePanel } from './SavePanel';
import { useSaved } from './use-records';

/** While the visitor types, a search counts as opened only after this long. */
const DWELL_MS = 1500;

interface Props {
  shown: ShownSearch;
  button: RefObject<HTMLButtonElement | null>;
  isOpen: boolean;
  onClose(): void;
}

/** The Save button's lazily loaded logic. */
export function Saving({ shown, button, isOpen, onClose }: Props): ReactNode {
  const saved = findSearch(useSaved(SEARCHES).items, shown.query);
  const [announcement, announce] = useState('');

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

  return (
    <>
      {isOpen && (
        <SavePanel
          shown={shown}
          saved={saved}
          button={button}
          announce={announce}
          onClose={onClose}
        />
      )}
      <span data-saved={saved !== undefined} aria-live="polite" className="sr-only">
        {announcement}
      </span>
    </>
  );
}
