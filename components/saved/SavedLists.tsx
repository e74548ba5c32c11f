import type { ReactNode } from 'react';
import { AddListButton } from '@/components/collection/AddListButton';
import { useShownPrices } from '@/components/site/PriceView';
import { checksumOf, noteSent } from '@/lib/saved/list-versions';
import { fetchListSummary, listParams, LISTS, type SavedList } from '@/lib/saved/lists';
import { LIST_PATH, LIST_POST_PATH } from '@/lib/url/list';
import { MARKET_NAMES, type Rates } from '@/types/money';
import { moneyIn, SavedListFigures } from './SavedFigures';
import { SavedRows } from './SavedRows';

function Fields({ params }: { params: URLSearchParams }): ReactNode {
  return [...params].map(([field, value], at) => (
    <input key={at} type="hidden" name={field} value={value} />
  ));
}

/** A list that is too long for a link is posted. It may come back packed differently, hence the note. */
function OpenList({ list, params }: { list: SavedList; params: URLSearchParams }): ReactNode {
  const { id, name } = list;
  if (params.has('cards')) {
    return (
      <a href={`${LIST_PATH}?${params}`} data-focus="link">
        {name}
      </a>
    );
  }
  return (
    <form
      method="post"
      action={LIST_POST_PATH}
      encType="multipart/form-data"
      onSubmit={() => noteSent(id, checksumOf(params.get('packed') ?? ''))}
    >
      <Fields params={params} />
      <button data-focus="link">{name}</button>
    </form>
  );
}

interface Props {
  lists: readonly SavedList[];
  rates: Rates | null;
}

export function SavedLists({ lists, rates }: Props): ReactNode {
  const { currency } = useShownPrices().view;
  return (
    <SavedRows
      // Totals are fetched in the page's currency.
      key={currency}
      items={lists}
      kind={LISTS}
      fetchSummary={(list) => fetchListSummary(listParams(list.query, currency))}
      requestsAtOnce={1}
      content={(list, summary) => ({
        link: <OpenList list={list} params={listParams(list.query, currency)} />,
        more: (
          <form method="post" encType="multipart/form-data">
            <Fields params={listParams(list.query, currency)} />
            <AddListButton />
          </form>
        ),
        detail: `List${summary?.market === 'cardmarket' ? ` on ${MARKET_NAMES.cardmarket}` : ''}`,
        figures: summary && (
          <SavedListFigures
            baseline={list.baseline}
            summary={summary}
            money={moneyIn(summary.market, summary.currency, rates)}
          />
        ),
      })}
    />
  );
}
