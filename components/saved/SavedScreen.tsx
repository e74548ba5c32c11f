'use client';

import { useState, type ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { collectionOf } from '@/lib/saved/collection';
import { SAVED_KEYS } from '@/lib/saved/keys';
import { FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { SavedList } from './SavedList';
import { ImportExport } from './ImportExport';
import { Unreadable } from './Unreadable';
import { useRecords } from './use-records';

export function SavedScreen(): ReactNode {
  const stored = useRecords(SAVED_KEYS, collectionOf);
  const collection = typeof stored === 'string' ? null : stored;
  const [announcement, announce] = useState('');

  return (
    <div className="saved-screen">
      <div className="saved-head">
        <div>
          <h1 className="text-display">Saved searches</h1>
          <p className="mt-1 text-muted">
            Kept in this browser, with what has changed since you last opened each.
          </p>
        </div>
        {collection && <ImportExport searches={collection.searches} />}
      </div>
      <noscript>
        <EmptyState title="This page needs JavaScript">
          <p>
            Saved searches are kept in your browser, where only a script can read them. You can
            still bookmark any search.
          </p>
        </EmptyState>
      </noscript>
      {stored === 'blocked' && (
        <div role="alert">
          <EmptyState title="Searches cannot be saved here">
            <p>{FAILURE_MESSAGES.blocked}</p>
          </EmptyState>
        </div>
      )}
      {collection && <Unreadable damaged={collection.damaged} newer={collection.newer} />}
      {collection && <SavedList collection={collection} announce={announce} />}
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </div>
  );
}
