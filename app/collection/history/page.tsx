import type { ReactNode } from 'react';
import { ownersPage, privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { WorthChart } from '@/components/chart/WorthChart';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { Worth } from '@/components/collection/Worth';
import { Link } from '@/components/site/Link';
import { searchHoldings } from '@/lib/collection/search';
import { historyOf } from '@/lib/holdings/history';
import { labelsOf } from '@/lib/search/run';
import { readChartChoice } from '@/lib/url/card';
import { COLLECTION_PATH, HISTORY_PATH } from '@/lib/url/collection';
import { describeSearch } from '@/lib/url/describe';
import { queryString, searchHref } from '@/lib/url/links';
import { readSearch } from '@/lib/url/schema';
import { RANGE_SPANS, RANGES } from '@/types/chart';

export const metadata = privateMetadata('Your collection over time');

/** A page of its own, because it reads every card's whole history. It takes the keys of a search. */
export default async function HistoryPage({ searchParams }: PageProps): Promise<ReactNode> {
  const params = await searchParams;
  const [{ search }, { range }] = [readSearch(params, HISTORY_PATH), readChartChoice(params)];
  return ownersPage(params, async (open, { visitor }) => {
    const { matches, totals, pricing, binders } = await searchHoldings(open, search, visitor);
    const history = await historyOf(
      open.catalogue,
      matches.map(({ valued }) => valued),
      range,
      pricing,
    );
    const query = queryString(search);
    return (
      <CollectionPage
        current={COLLECTION_PATH}
        title={`Over time: ${describeSearch(search, await labelsOf(open.catalogue), binders)}`}
      >
        <div>
          <Worth {...{ search, totals, pricing }} />
          <WorthChart
            {...{ history, totals, pricing }}
            hasMoversOpen
            ranges={RANGES.map((each) => (
              <Link
                key={each}
                href={`${HISTORY_PATH}${query || '?'}${query && '&'}range=${each}`}
                aria-current={each === range}
                scroll={false}
                isExact
              >
                {RANGE_SPANS[each].label}
              </Link>
            ))}
          />
          <p className="text-small text-muted">
            The chart values the cards that you have now, at each day’s prices.{' '}
            <Link href={searchHref({ ...search, path: COLLECTION_PATH })} className="link" isExact>
              Back to the cards
            </Link>
          </p>
        </div>
      </CollectionPage>
    );
  });
}
