'use client';

import { useState, type ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { formatDay } from '@/lib/format/days';
import { collectionOf } from '@/lib/saved/collection';
import { LISTS_KEYS, SAVED_KEYS } from '@/lib/saved/keys';
import { FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { listsOf } from '@/lib/saved/lists';
import { searchHref } from '@/lib/url/links';
import type { Rates } from '@/types/money';
import { ImportExport } from './ImportExport';
import { SavedLists } from './SavedLists';
import { SavedSearches } from './SavedSearches';
import { Unreadable } from './Unreadable';
import { useRecords } from './use-records';

function NothingSaved({ hasUnreadable }: { hasUnreadable: boolean }): ReactNode {
  return (
    <EmptyState title={hasUnreadable ? 'No searches to show' : 'No saved searches yet'}>
      <p>
        Search for cards or price a list, then press the bookmark button. This page will show you
        new matches and changes in price.
      </p>
      <Link href={searchHref({ sort: 'price-desc' })} className="button primary">
        Browse all cards
      </Link>
    </EmptyState>
  );
}

export function SavedScreen({ rates }: { rates: Rates | null }): ReactNode {
  const stored = useRecords(SAVED_KEYS, collectionOf);
  const collection = typeof stored === 'string' ? null : stored;
  const storedLists = useRecords(LISTS_KEYS, listsOf);
  const { lists, ...unreadable } = typeof storedLists === 'string' ? listsOf([]) : storedLists;
  const damaged = [...(collection?.damaged ?? []), ...unreadable.damaged];
  const newer = [...(collection?.newer ?? []), ...unreadable.newer];
  const { currency } = useShownPrices().view;
  const [announcement, announce] = useState('');

  return (
    <div className="saved-screen">
      <div className="saved-head">
        <div>
          <h1 className="text-display">Saved searches and lists</h1>
          <p className="mt-1 text-muted">
            Kept in this browser, with what has changed since you last opened each.
          </p>
        </div>
        {collection && <ImportExport searches={collection.searches} lists={lists} />}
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
      {collection && <Unreadable damaged={damaged} newer={newer} />}
      {collection && <SavedLists {...{ lists, rates, announce }} />}
      {collection && (
        <SavedSearches searches={collection.searches} rates={rates} announce={announce}>
          {lists.length === 0 && <NothingSaved hasUnreadable={damaged.length + newer.length > 0} />}
        </SavedSearches>
      )}
      {currency && rates && (
        <p className="pricing-note mt-3">
          Converted at the European Central Bank’s rates of {formatDay(rates.day)}. A search with a
          price limit stays in the currency that it was saved in.
        </p>
      )}
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </div>
  );
}
