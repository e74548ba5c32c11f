import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { dayOf, formatAge } from '@/lib/format/days';
import { removeSearch, renameSearch, restoreRecords } from '@/lib/saved/changes';
import { normalizeName } from '@/lib/saved/fields';
import { FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import type { RawRecord, SaveFailure, SavedSearch, Summary } from '@/types/saved';
import { NameField } from './NameField';
import { SavedFigures } from './SavedFigures';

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

interface Props {
  search: SavedSearch;
  summary: Summary | null | undefined;
  /** The deleted records, kept for Undo. */
  removed: RawRecord[] | null;
  onRemoved(records: RawRecord[]): void;
  announce(text: string): void;
}

export function SavedRow({ search, summary, removed, onRemoved, announce }: Props): ReactNode {
  const { id, name, query, savedAt, baseline } = search;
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
    finishAction(renameSearch(id, typed), 'rename', `Saved as “${normalizeName(typed) || name}”`);
  }

  function remove(): void {
    const deleted = removeSearch(id);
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
            <h2>
              <Link href={`/?${query}`} data-focus="link">
                {name}
              </Link>
            </h2>
            <small>
              {baseline ? `Opened ${ageOf(baseline.openedAt)}` : `Saved ${ageOf(savedAt)}`}
              {summary && normalizeName(summary.title) !== name && ` · ${summary.title}`}
            </small>
          </div>
          <SavedFigures baseline={baseline} summary={summary} />
          <div className="saved-actions">
            {action('Rename', () => setRenaming(true))}
            {action('Remove', remove)}
          </div>
        </>
      )}
      {failure && (
        <p role="alert" className="notice">
          {FAILURE_MESSAGES[failure]}
        </p>
      )}
    </li>
  );
}
