'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { checksumOf, findOriginal, noteSent, noteShown } from '@/lib/saved/list-versions';
import { choicesOf, contentOf, LISTS } from '@/lib/saved/lists';
import { putBaseline, replaceItem, saveItem, type SaveFailure } from '@/lib/saved/store';
import type { ListPayload } from '@/types/list';
import type { ListFigures } from '@/types/saved';
import { failureMessage } from './failure-message';
import { useSaved } from './use-records';

/** The ids that this list has had in this tab, its own first. */
function useVersions(id: string, payload: ListPayload): string[] {
  const [ids, setIds] = useState<string[]>([]);
  useEffect(() => {
    // Beside a file, the box holds other lines.
    const isFile = 'packed' in payload && payload.fileName !== null;
    const box = isFile ? null : document.querySelector('textarea');
    const checksum = 'packed' in payload ? checksumOf(payload.packed) : '';
    const contents = [box?.defaultValue.trim() ?? '', checksum].filter(Boolean);
    const onShow = (): void => setIds(noteShown(id, contents));
    const onSubmit = ({ target }: Event): void => {
      if (box?.defaultValue && target === box.form) noteSent(id, box.value.trim());
    };
    onShow();
    addEventListener('pageshow', onShow);
    addEventListener('submit', onSubmit);
    return () => {
      removeEventListener('pageshow', onShow);
      removeEventListener('submit', onSubmit);
    };
  }, [id, payload]);
  return ids;
}

interface Props {
  id: string;
  payload: ListPayload;
  name: string;
  /** The visitor's choices, as a query string. */
  choices: string;
  figures: ListFigures;
}

/** Saves a priced list, or the changes to the saved list that it came from. */
export function SaveListButton({ id, payload, name, choices, figures }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const content = contentOf(payload);
  const query = choices ? `${content}&${choices}` : content;
  const versions = useVersions(id, payload);
  const original = findOriginal(useSaved(LISTS).items, [id, ...versions], content);
  // The id leaves out any choice that cannot alter the total.
  const hasSameTotal = original?.id === id;
  const isSaved = hasSameTotal && String(choicesOf(original.query)) === choices;
  const changed = isSaved ? undefined : original;
  /** How the last press ended. */
  const [outcome, setOutcome] = useState<SaveFailure | 'saved' | null>(null);
  const failure = outcome === 'saved' ? null : outcome;
  const isKept = isSaved && outcome === 'saved';

  useEffect(() => {
    if (hasSameTotal) putBaseline(LISTS, id, { ...figures, openedAt: new Date().toISOString() });
  }, [hasSameTotal, isSaved, id, figures]);

  const saveNew = (): void => setOutcome(saveItem(LISTS, { id, query, name }) ?? 'saved');
  const save = (): void =>
    changed ? setOutcome(replaceItem(LISTS, changed.id, { id, query }) ?? 'saved') : saveNew();

  return (
    <>
      <button
        ref={button}
        type="button"
        className="button needs-script save-list"
        aria-pressed={isSaved}
        onClick={save}
      >
        <Icon name="bookmark" />
        {isSaved ? 'Saved' : changed ? 'Update' : 'Save'}
      </button>
      <p aria-live="polite" className={isKept || changed || failure ? 'list-saved' : 'sr-only'}>
        {failure && <span className="text-fall">Not saved. {failureMessage(LISTS, failure)} </span>}
        {changed && `This differs from your saved list “${changed.name}”. `}
        {changed && !hasSameTotal && (
          <button
            type="button"
            className="link"
            onClick={() => (saveNew(), button.current?.focus())}
          >
            Save as a new list
          </button>
        )}
        {isKept && (
          <>
            Kept in this browser as “{original.name}”. Follow its total under{' '}
            <Link href="/saved" className="link">
              Saved
            </Link>
            .
          </>
        )}
      </p>
    </>
  );
}
