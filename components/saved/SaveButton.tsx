import { useRef, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import type { ShownSearch } from '@/types/saved';
import { useLazy } from './use-lazy';

/** The only saving code in the first page load. It loads the rest when needed, and CSS shows the state. */
export function SaveButton({ shown }: { shown: ShownSearch }): ReactNode {
  const [code, loadNow] = useLazy(() => import('./Saving'), 'cardsift:saved:');
  // The panel belongs to the search that it was opened on.
  const [openOn, setOpenOn] = useState<string | null>(null);
  const isOpen = openOn === shown.query;
  if (openOn !== null && !isOpen) setOpenOn(null);
  const close = (): void => setOpenOn(null);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <div className="save needs-script">
      <button
        ref={button}
        type="button"
        className="button"
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={() => (setOpenOn(isOpen ? null : shown.query), loadNow())}
      >
        <Icon name="bookmark" />
        <span className="wide-only when-unsaved">Save</span>
        <span className="wide-only when-saved">Saved</span>
      </button>
      {code && <code.Saving shown={shown} button={button} isOpen={isOpen} onClose={close} />}
      <span aria-live="polite">
        <span className="toast when-waiting">Not saved yet: waiting for the connection.</span>
      </span>
    </div>
  );
}
