'use client';

import { useEffect, useState, useSyncExternalStore, type MouseEvent, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { LIST_FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { LIST_KEY } from '@/lib/saved/keys';
import { putListBaseline, saveList } from '@/lib/saved/lists';
import { readRecord, watchRecords } from '@/lib/saved/storage';
import { tidyCards } from '@/lib/url/list';
import type { ListFigures, SaveFailure } from '@/types/saved';

interface Props {
  id: string;
  name: string;
  /** The visitor's choices, as a query string. */
  choices: string;
  figures: ListFigures;
}

/** Stands in the list's form and reads the list from there, so that the page holds it only once. */
export function SaveListButton({ id, name, choices, figures }: Props): ReactNode {
  const [failure, setFailure] = useState<SaveFailure | null>(null);
  const [isNew, setNew] = useState(false);
  const isSaved = useSyncExternalStore(
    watchRecords,
    () => readRecord(LIST_KEY + id) !== null,
    () => false,
  );

  useEffect(() => {
    if (isSaved) putListBaseline(id, { ...figures, openedAt: new Date().toISOString() });
  }, [isSaved, id, figures]);

  function save({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    const sent = new FormData(form ?? undefined);
    const list = ['cards', 'packed', 'file-name'].flatMap((field) =>
      sent.has(field) ? [[field, tidyCards(String(sent.get(field)))]] : [],
    );
    const query = String(new URLSearchParams([...list, ...new URLSearchParams(choices)]));
    const error = saveList(id, { query, name, savedAt: new Date().toISOString() });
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
        {failure && <span className="text-fall">Not saved. {LIST_FAILURE_MESSAGES[failure]}</span>}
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
