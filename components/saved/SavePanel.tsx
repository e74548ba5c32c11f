import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactNode, RefObject } from 'react';
import { removeSearch, renameSearch, restoreRecords, saveSearch } from '@/lib/saved/changes';
import { tidyName } from '@/lib/saved/fields';
import { REFUSALS } from '@/lib/saved/refusals';
import { markOpened } from '@/lib/saved/summary';
import type { RawRecord, SaveFailure, SavedSearch, ShownSearch } from '@/types/saved';
import { NameField } from './NameField';
import { useDismissal } from './use-dismissal';

interface Props {
  shown: ShownSearch;
  saved: SavedSearch | undefined;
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
  const [refusal, setRefusal] = useState<SaveFailure | null>(null);
  const [hasTried, setTried] = useState(false);
  const state = saved ? 'saved' : removed ? 'removed' : 'unsaved';

  useLayoutEffect(() => {
    const refused = toSave && saveSearch(toSave);
    setRefusal(refused);
    setTried(true);
    if (toSave && !refused) void markOpened(toSave.query).then((late) => late && setRefusal(late));
  }, [toSave]);

  useEffect(() => {
    // On a phone the field would raise the keyboard over the results.
    const wanted = matchMedia('(pointer: coarse)').matches ? '.primary' : 'input, .primary';
    panel.current?.querySelector<HTMLElement>(wanted)?.focus();
  }, [state, hasTried]);

  /** Stores the name that was typed, and answers whether the panel may close. */
  function keepName(): boolean {
    if (!saved || !draft?.trim()) return true;
    const refused = renameSearch(saved.id, draft);
    setRefusal(refused);
    if (!refused) announce(`Saved as “${tidyName(draft)}”`);
    return !refused;
  }

  function close(): void {
    onClose();
    button.current?.focus();
  }

  function remove({ id }: SavedSearch): void {
    const taken = removeSearch(id);
    if (typeof taken === 'string') return setRefusal(taken);
    setRefusal(null);
    setRemoved(taken);
    announce('Search removed');
  }

  function undo(records: RawRecord[]): void {
    const refused = restoreRecords(records);
    setRefusal(refused);
    if (!refused) announce('Search restored');
  }

  useDismissal(button, () => keepName() && onClose());
  // Pressing the button again closes the panel too, and must not lose the name.
  useEffect(() => {
    const element = button.current;
    element?.addEventListener('click', keepName);
    return () => element?.removeEventListener('click', keepName);
  });

  if (!hasTried) return null;
  const problem = refusal ?? (state === 'unsaved' ? 'gone' : null);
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
          if (keepName()) close();
        }}
      >
        <h2 id="save-title">
          {{ saved: 'Search saved', removed: 'Search removed', unsaved: 'Not saved' }[state]}
        </h2>
        {problem && (
          <p role="alert" className="notice">
            {REFUSALS[problem]}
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
