import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { removeSearch, renameSearch } from '@/lib/saved/changes';
import { moneyIn } from '@/lib/saved/compare';
import { FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { normalizeName } from '@/lib/saved/fields';
import { openedIn } from '@/lib/saved/query';
import { fetchSummary } from '@/lib/saved/summary';
import { searchHref } from '@/lib/url/links';
import { currencyOf } from '@/lib/url/price-view';
import type { Rates } from '@/types/money';
import type { SavedSearch } from '@/types/saved';
import { SavedFigures } from './SavedFigures';
import { SavedRows } from './SavedRows';

const KIND = { rename: renameSearch, remove: removeSearch, messages: FAILURE_MESSAGES };

interface Props {
  searches: readonly SavedSearch[];
  rates: Rates | null;
  announce(text: string): void;
  /** Shown while there are none. */
  children: ReactNode;
}

export function SavedSearches({ searches, rates, ...props }: Props): ReactNode {
  const { currency } = useShownPrices().view;
  return (
    <SavedRows
      {...props}
      items={searches}
      nouns={['search', 'searches']}
      kind={KIND}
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
          figures: <SavedFigures {...{ baseline, summary, money }} />,
        };
      }}
    />
  );
}
