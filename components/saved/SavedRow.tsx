import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { dayOf, formatAge } from '@/lib/format/days';
import { removeSearch, renameSearch, restoreRecords } from '@/lib/saved/changes';
import { tidyName } from '@/lib/saved/fields';
import { REFUSALS } from '@/lib/saved/refusals';
import type { RawRecord, SaveFailure, SavedSearch, Summary } from '@/types/saved';
import { RenameForm } from './RenameForm';
import { SavedFigures } from './SavedFigures';

/** By the visitor's calendar, on which this evening and this morning are one day. */
function ageOf(time: string): string {
  const localDay = (date: Date): number => dayOf(+date - date.getTimezoneOffset() * 60_000);
  return formatAge(localDay(new Date(time)), localDay(new Date()));
}

interface Props {
  search: SavedSearch;
  summary: Summary | null | undefined;
  /** What its removal took out of storage, while that can be undone. */
  removed: RawRecord[] | null;
  onRemoved(records: RawRecord[]): void;
  announce(text: string): void;
}

export function SavedRow({ search, summary, removed, onRemoved, announce }: Props): ReactNode {
  const { id, name, query, savedAt, baseline } = search;
  const row = useRef<HTMLLIElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  const [refusal, setRefusal] = useState<SaveFailure | null>(null);
  /** Each action takes away the button that was pressed, so the focus needs a new place. */
  const [focus, setFocus] = useState<{ on: string } | null>(null);
  useEffect(() => {
    if (focus) row.current?.querySelector<HTMLElement>(`[data-focus=${focus.on}]`)?.focus();
  }, [focus]);

  function conclude(refused: SaveFailure | null, on: string, announcement?: string): void {
    setRefusal(refused);
    if (refused) return;
    setRenaming(false);
    setFocus({ on });
    if (announcement) announce(announcement);
  }

  function rename(typed: string): void {
    conclude(renameSearch(id, typed), 'rename', `Saved as “${tidyName(typed) || name}”`);
  }

  function remove(): void {
    const taken = removeSearch(id);
    if (typeof taken === 'string') return setRefusal(taken);
    onRemoved(taken);
    conclude(null, 'undo', `Removed “${name}”`);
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
          {action('Undo', () => conclude(restoreRecords(removed), 'link', `Restored “${name}”`))}
        </>
      ) : isRenaming ? (
        <RenameForm name={name} onRename={rename} onCancel={() => conclude(null, 'rename')} />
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
              {summary && tidyName(summary.title) !== name && ` · ${summary.title}`}
            </small>
          </div>
          <SavedFigures baseline={baseline} summary={summary} />
          <div className="saved-actions">
            {action('Rename', () => setRenaming(true))}
            {action('Remove', remove)}
          </div>
        </>
      )}
      {refusal && (
        <p role="alert" className="notice">
          {REFUSALS[refusal]}
        </p>
      )}
    </li>
  );
}
