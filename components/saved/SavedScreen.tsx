'use client';

import type { ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { formatDay } from '@/lib/format/days';
import { LISTS } from '@/lib/saved/lists';
import { SEARCHES } from '@/lib/saved/searches';
import { searchHref } from '@/lib/url/links';
import type { Rates } from '@/types/money';
import { STORAGE_MESSAGES } from './failure-message';
import { ImportExport } from './ImportExport';
import { SavedLists } from './SavedLists';
import { SavedSearches } from './SavedSearches';
import { Unreadable } from './Unreadable';
import { useSaved } from './use-records';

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
  const searches = useSaved(SEARCHES);
  const lists = useSaved(LISTS);
  const damaged = [...searches.damaged, ...lists.damaged];
  const newer = [...searches.newer, ...lists.newer];
  const isRead = searches.status === 'read';
  const { currency } = useShownPrices().view;

  return (
    <div className="saved-screen">
      <div className="saved-head">
        <div>
          <h1 className="text-display">Saved searches and lists</h1>
          <p className="mt-1 text-muted">
            Kept in this browser, with what has changed since you last opened each.
          </p>
        </div>
        {isRead && <ImportExport searches={searches.items} lists={lists.items} />}
      </div>
      <noscript>
        <EmptyState title="This page needs JavaScript">
          <p>
            Saved searches are kept in your browser, where only a script can read them. You can
            still bookmark any search.
          </p>
        </EmptyState>
      </noscript>
      {searches.status === 'blocked' && (
        <div role="alert">
          <EmptyState title="Searches cannot be saved here">
            <p>{STORAGE_MESSAGES.blocked}</p>
          </EmptyState>
        </div>
      )}
      <Unreadable damaged={damaged} newer={newer} />
      <SavedLists lists={lists.items} rates={rates} />
      <SavedSearches searches={searches.items} rates={rates}>
        {isRead && lists.items.length === 0 && (
          <NothingSaved hasUnreadable={damaged.length + newer.length > 0} />
        )}
      </SavedSearches>
      {currency && rates && (
        <p className="pricing-note mt-3">
          Converted at the European Central Bank’s rates of {formatDay(rates.day)}. A search with a
          price limit stays in the currency that it was saved in.
        </p>
      )}
    </div>
  );
}
