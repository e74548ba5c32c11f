import type { ReactNode } from 'react';
import { useShownPrices } from '@/components/site/PriceView';
import { moneyIn } from '@/lib/saved/compare';
import { LIST_FAILURE_MESSAGES } from '@/lib/saved/failure-messages';
import { fetchListSummary, listParams, removeList, renameList } from '@/lib/saved/lists';
import { LIST_PATH, LIST_POST_PATH } from '@/lib/url/list';
import { MARKET_NAMES, type Rates } from '@/types/money';
import type { SavedList } from '@/types/saved';
import { SavedListFigures } from './SavedFigures';
import { SavedRows } from './SavedRows';

const KIND = { rename: renameList, remove: removeList, messages: LIST_FAILURE_MESSAGES };

/** A list that is too long for a link is posted. */
function OpenList({ name, params }: { name: string; params: URLSearchParams }): ReactNode {
  if (params.has('cards')) {
    return (
      <a href={`${LIST_PATH}?${params}`} data-focus="link">
        {name}
      </a>
    );
  }
  return (
    <form method="post" action={LIST_POST_PATH} encType="multipart/form-data">
      {[...params].map(([field, value], at) => (
        <input key={at} type="hidden" name={field} value={value} />
      ))}
      <button data-focus="link">{name}</button>
    </form>
  );
}

interface Props {
  lists: readonly SavedList[];
  rates: Rates | null;
  announce(text: string): void;
}

export function SavedLists({ lists, rates, announce }: Props): ReactNode {
  const { currency } = useShownPrices().view;
  return (
    <SavedRows
      // Totals are fetched in the page's currency.
      key={currency}
      items={lists}
      nouns={['list', 'lists']}
      kind={KIND}
      announce={announce}
      fetchSummary={(list) => fetchListSummary(listParams(list, currency))}
      requestsAtOnce={1}
      content={(list, summary) => ({
        link: <OpenList name={list.name} params={listParams(list, currency)} />,
        detail: `List${summary?.market === 'cardmarket' ? ` on ${MARKET_NAMES.cardmarket}` : ''}`,
        figures: (
          <SavedListFigures
            baseline={list.baseline}
            summary={summary}
            money={summary ? moneyIn(summary.market, summary.currency, rates) : undefined}
          />
        ),
      })}
    />
  );
}
