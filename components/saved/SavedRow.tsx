import { useEffect, useRef, useState, type ReactNode } from 'react';
import { dayOf, formatAge } from '@/lib/format/days';
import { normalizeName } from '@/lib/saved/record';
import { restoreRecords, type RawRecord } from '@/lib/saved/storage';
import { removeItem, renameItem } from '@/lib/saved/store';
import type { SavedItem, SavedKind, SaveFailure } from '@/lib/saved/store';
import { failureMessage } from './failure-message';
import { NameField } from './NameField';

/** Counts days in the visitor's time zone, not in UTC. */
function ageOf(time: string): string {
  const localDay = (date: Date): number => dayOf(+date - date.getTimezoneOffset() * 60_000);
  return formatAge(localDay(new Date(time)), localDay(new Date()));
}

interface RenameFormProps {
  name: string;
  onRename(name: string): void;
  onCancel(): void;
}

function RenameForm({ name, onRename, onCancel }: RenameFormProps): ReactNode {
  const [draft, setDraft] = useState(name);
  return (
    <form
      className="rename-form"
      onSubmit={(event) => {
        event.preventDefault();
        onRename(draft);
      }}
      onKeyDown={({ key, nativeEvent }) => {
        if (key === 'Escape' && !nativeEvent.isComposing) onCancel();
      }}
    >
      <NameField value={draft} onChange={setDraft} autoFocus />
      <div className="saved-actions">
        <button className="button primary">Save name</button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}

export interface RowContent {
  /** Opens it. It has the name as its text, and `data-focus="link"`. */
  link: ReactNode;
  /** Further actions. */
  more?: ReactNode;
  /** Said after its age. */
  detail?: string | false | null;
  /** Nothing until they have been fetched. */
  figures: ReactNode;
}

interface Props extends RowContent {
  kind: SavedKind;
  item: SavedItem;
  hasFailed: boolean;
  /** The deleted records, kept for Undo. */
  removed: RawRecord[] | null;
  onRemoved(records: RawRecord[]): void;
  announce(text: string): void;
}

export function SavedRow(props: Props): ReactNode {
  const { kind, item, link, detail, figures, hasFailed, removed, onRemoved, announce } = props;
  const { id, name, savedAt, baseline } = item;
  const row = useRef<HTMLLIElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  const [failure, setFailure] = useState<SaveFailure | null>(null);
  /** Each action removes the pressed button, so the focus has to move elsewhere. */
  const [focus, setFocus] = useState<{ on: string } | null>(null);
  useEffect(() => {
    if (focus) row.current?.querySelector<HTMLElement>(`[data-focus=${focus.on}]`)?.focus();
  }, [focus]);

  function finishAction(error: SaveFailure | null, on: string, announcement?: string): void {
    setFailure(error);
    if (error) return;
    setRenaming(false);
    setFocus({ on });
    if (announcement) announce(announcement);
  }

  function rename(typed: string): void {
    const announcement = `Saved as “${normalizeName(typed) || name}”`;
    finishAction(renameItem(kind, id, typed), 'rename', announcement);
  }

  function remove(): void {
    const deleted = removeItem(kind, id);
    if (typeof deleted === 'string') return setFailure(deleted);
    onRemoved(deleted);
    finishAction(null, 'undo', `Removed “${name}”`);
  }

  const action = (label: string, onClick: () => void): ReactNode => (
    <button
      key={label}
      type="button"
      className="button"
      aria-label={`${label} ${label === 'Undo' ? 'removing ' : ''}${name}`}
      data-focus={label.toLowerCase()}
      onClick={onClick}
    >
      {label}
    </button>
  );

  return (
    <li ref={row} className={removed ? 'saved-row removed' : 'saved-row'}>
      {removed ? (
        <>
          <p>Removed “{name}”</p>
          {action('Undo', () =>
            finishAction(restoreRecords(removed), 'link', `Restored “${name}”`),
          )}
        </>
      ) : isRenaming ? (
        <RenameForm name={name} onRename={rename} onCancel={() => finishAction(null, 'rename')} />
      ) : (
        <>
          <div className="saved-name">
            <div role="heading" aria-level={2}>
              {link}
            </div>
            <small>
              {baseline ? `Opened ${ageOf(baseline.openedAt)}` : `Saved ${ageOf(savedAt)}`}
              {detail && ` · ${detail}`}
            </small>
          </div>
          <div className="saved-figures">
            {figures ?? <small>{hasFailed ? 'Could not be checked just now.' : 'Checking…'}</small>}
          </div>
          <div className="saved-actions">
            {props.more}
            {action('Rename', () => setRenaming(true))}
            {action('Remove', remove)}
          </div>
        </>
      )}
      {failure && (
        <p role="alert" className="notice">
          {failureMessage(kind, failure)}
        </p>
      )}
    </li>
  );
}
