import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactNode, RefObject } from 'react';
import { normalizeName } from '@/lib/saved/record';
import { markOpened, saveSearch, SEARCHES } from '@/lib/saved/searches';
import { restoreRecords, type RawRecord } from '@/lib/saved/storage';
import { removeItem, renameItem, type SavedItem, type SaveFailure } from '@/lib/saved/store';
import type { ShownSearch } from '@/types/saved';
import { failureMessage } from './failure-message';
import { NameField } from './NameField';

/** Calls `onDismiss` when a press or the focus lands outside the parent of `inside`. */
function useDismissal(inside: RefObject<HTMLElement | null>, onDismiss: () => void): void {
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

interface Props {
  shown: ShownSearch;
  saved: SavedItem | undefined;
  button: RefObject<HTMLButtonElement | null>;
  announce(text: string): void;
  onClose(): void;
}

/** Saves the search as it opens, as a browser's bookmark star does. Naming it is optional. */
export function SavePanel({ shown, saved, button, announce, onClose }: Props): ReactNode {
  const panel = useRef<HTMLFormElement>(null);
  const [toSave] = useState(saved ? null : shown);
  const [draft, setDraft] = useState<string | null>(null);
  const [removed, setRemoved] = useState<RawRecord[] | null>(null);
  const [failure, setFailure] = useState<SaveFailure | null>(null);
  const [hasTried, setTried] = useState(false);
  const state = saved ? 'saved' : removed ? 'removed' : 'unsaved';

  useLayoutEffect(() => {
    const error = toSave && saveSearch(toSave);
    setFailure(error);
    setTried(true);
    if (toSave && !error) void markOpened(toSave.query).then((late) => late && setFailure(late));
  }, [toSave]);

  useEffect(() => {
    // On a phone the field would raise the keyboard over the results.
    const wanted = matchMedia('(pointer: coarse)').matches ? '.primary' : 'input, .primary';
    panel.current?.querySelector<HTMLElement>(wanted)?.focus();
  }, [state, hasTried]);

  /** Saves the typed name. Returns whether the panel may close. */
  function saveName(): boolean {
    if (!saved || !draft?.trim()) return true;
    const error = renameItem(SEARCHES, saved.id, draft);
    setFailure(error);
    if (!error) announce(`Saved as “${normalizeName(draft)}”`);
    return !error;
  }

  function close(): void {
    onClose();
    button.current?.focus();
  }

  function remove({ id }: SavedItem): void {
    const deleted = removeItem(SEARCHES, id);
    if (typeof deleted === 'string') return setFailure(deleted);
    setFailure(null);
    setRemoved(deleted);
    announce('Search removed');
  }

  function undo(records: RawRecord[]): void {
    const error = restoreRecords(records);
    setFailure(error);
    if (!error) announce('Search restored');
  }

  useDismissal(button, () => saveName() && onClose());
  // Pressing the button again closes the panel too, and must not lose the name.
  useEffect(() => {
    const element = button.current;
    element?.addEventListener('click', saveName);
    return () => element?.removeEventListener('click', saveName);
  });

  if (!hasTried) return null;
  const problem = failure ?? (state === 'unsaved' ? 'gone' : null);
  return (
    <div
      role="dialog"
      aria-labelledby="save-title"
      className="save-panel"
      onKeyDown={({ key, nativeEvent }) => key === 'Escape' && !nativeEvent.isComposing && close()}
    >
      <form
        ref={panel}
        onSubmit={(event) => {
          event.preventDefault();
          if (saveName()) close();
        }}
      >
        <h2 id="save-title">
          {{ saved: 'Search saved', removed: 'Search removed', unsaved: 'Not saved' }[state]}
        </h2>
        {problem && (
          <p role="alert" className="notice">
            {failureMessage(SEARCHES, problem)}
          </p>
        )}
        {saved && <NameField value={draft ?? saved.name} onChange={setDraft} />}
        {saved && <small>Follow its matches and prices under Saved.</small>}
        <div key={state} className="saved-actions">
          {saved && (
            <button type="button" className="button" onClick={() => remove(saved)}>
              Remove
            </button>
          )}
          <button className={state === 'removed' ? 'button' : 'button primary'}>
            {saved ? 'Done' : 'Close'}
          </button>
          {removed && !saved && (
            <button type="button" className="button primary" onClick={() => undo(removed)}>
              Undo
            </button>
          )}
        </div>
      </form>
    </div>
  );
}
