import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { openedIn } from '@/lib/saved/query';
import { normalizeName } from '@/lib/saved/record';
import { fetchSummary, SEARCHES, type SavedSearch } from '@/lib/saved/searches';
import { searchHref } from '@/lib/url/links';
import { currencyOf } from '@/lib/url/price-view';
import type { Rates } from '@/types/money';
import { moneyIn, SavedFigures } from './SavedFigures';
import { SavedRows } from './SavedRows';

interface Props {
  searches: readonly SavedSearch[];
  rates: Rates | null;
  /** Shown while there are none. */
  children: ReactNode;
}

export function SavedSearches({ searches, rates, children }: Props): ReactNode {
  const { currency } = useShownPrices().view;
  return (
    <SavedRows
      items={searches}
      kind={SEARCHES}
      fetchSummary={({ query }) => fetchSummary(query)}
      requestsAtOnce={3}
      content={({ query, name, baseline }, summary) => {
        const search = openedIn(query, currency);
        const money = moneyIn(summary?.market ?? 'tcgplayer', currencyOf(search), rates);
        return {
          link: (
            <Link href={searchHref(search)} isExact data-focus="link">
              {name}
            </Link>
          ),
          detail: summary && normalizeName(summary.title) !== name && summary.title,
          figures: summary && <SavedFigures baseline={baseline} summary={summary} money={money} />,
        };
      }}
    >
      {children}
    </SavedRows>
  );
}
