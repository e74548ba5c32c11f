'use client';

import { useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { LISTS } from '@/lib/saved/lists';
import { putBaseline, saveItem, type SaveFailure } from '@/lib/saved/store';
import { tidyCards } from '@/lib/url/list';
import type { ListPayload } from '@/types/list';
import type { ListFigures } from '@/types/saved';
import { failureMessage } from './failure-message';
import { useSaved } from './use-records';

interface Props {
  id: string;
  payload: ListPayload;
  name: string;
  /** The visitor's choices, as a query string. */
  choices: string;
  figures: ListFigures;
}

/** Stands in the list's form and reads the list from there, so that the page holds it only once. */
export function SaveListButton({ id, name, choices, figures }: Props): ReactNode {
  const [failure, setFailure] = useState<SaveFailure | null>(null);
  const [isNew, setNew] = useState(false);
  const isSaved = useSaved(LISTS).items.some((list) => list.id === id);

  useEffect(() => {
    if (isSaved) putBaseline(LISTS, id, { ...figures, openedAt: new Date().toISOString() });
  }, [isSaved, id, figures]);

  function save({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    const sent = new FormData(form ?? undefined);
    const list = ['cards', 'packed', 'file-name'].flatMap((field) =>
      sent.has(field) ? [[field, tidyCards(String(sent.get(field)))]] : [],
    );
    const query = String(new URLSearchParams([...list, ...new URLSearchParams(choices)]));
    const error = saveItem(LISTS, { id, query, name });
    setFailure(error);
    setNew(!error);
  }

  return (
    <>
      <button
        type="button"
        className="button needs-script save-list"
        aria-pressed={isSaved}
        onClick={save}
      >
        <Icon name="bookmark" />
        {isSaved ? 'Saved' : 'Save'}
      </button>
      <p aria-live="polite" className={isNew || failure ? 'list-saved' : 'sr-only'}>
        {failure && <span className="text-fall">Not saved. {failureMessage(LISTS, failure)}</span>}
        {isNew && (
          <>
            Kept in this browser. Follow its total under{' '}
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
