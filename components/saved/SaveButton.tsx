import { useRef, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import type { ShownSearch } from '@/types/saved';
import { useLazy } from './use-lazy';

/** The only saving code in the first page load. It loads the rest when needed, and CSS shows the state. */
export function SaveButton({ shown }: { shown: ShownSearch }): ReactNode {
  const [code, loadNow] = useLazy(() => import('./Saving'), 'cardsift:saved:');
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <div className="save needs-script">
      <button
        ref={button}
        type="button"
        className="button"
        aria-haspopup="dialog"
        aria-expanded={isOpen}
        onClick={() => (setOpen(!isOpen), loadNow())}
      >
        <Icon name="bookmark" />
        <span className="wide-only when-unsaved">Save</span>
        <span className="wide-only when-saved">Saved</span>
      </button>
      {code && <code.Saving shown={shown} button={button} isOpen={isOpen} setOpen={setOpen} />}
      <span aria-live="polite">
        <span className="toast when-waiting">Not saved yet: waiting for the connection.</span>
      </span>
    </div>
  );
}
