'use client';

import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { LIST_FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { LIST_KEY } from '@/lib/saved/keys';
import { putListBaseline, saveList } from '@/lib/saved/lists';
import { readRecord, watchRecords } from '@/lib/saved/storage';
import type { ListPayload } from '@/types/list';
import type { ListFigures, SaveFailure } from '@/types/saved';

interface Props {
  id: string;
  payload: ListPayload;
  name: string;
  /** The visitor's choices, as a query string. */
  choices: string;
  figures: ListFigures;
}

export function SaveListButton({ id, payload, name, choices, figures }: Props): ReactNode {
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

  function save(): void {
    const fileName = 'packed' in payload && payload.fileName;
    const list = [
      'cards' in payload ? ['cards', payload.cards] : ['packed', payload.packed],
      ...(fileName ? [['file-name', fileName]] : []),
    ];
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
