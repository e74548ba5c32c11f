import type { ReactNode } from 'react';
import { Estimates } from '@/components/list/Estimates';
import { Gain, WeekChange } from '@/components/list/ListSummary';
import { HiddenFields } from '@/components/site/HiddenFields';
import { Link } from '@/components/site/Link';
import { countOf } from '@/lib/format/counts';
import { formatMoney, plainMoney } from '@/lib/format/money';
import { HISTORY_PATH } from '@/lib/url/collection';
import { searchHref } from '@/lib/url/links';
import type { HoldingTotals } from '@/types/holding';
import type { Pricing } from '@/types/money';
import type { Search } from '@/types/search';

interface Props {
  search: Search;
  totals: HoldingTotals;
  pricing: Pricing;
  hasChartLink?: boolean;
}

/** What all the matches of a search are worth. */
export function Worth({ search, totals, pricing, hasChartLink }: Props): ReactNode {
  const { cents, currency, cards, pricedCards, estimated } = totals;
  return (
    <section aria-label="Worth" className="panel mb-3 px-4 py-3">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <b
          className="text-title tabular-nums"
          data-worth={plainMoney(cents, currency)}
          data-currency={currency === 'USD' ? undefined : currency}
        >
          {formatMoney(cents, currency)}
        </b>
        <p className="text-small text-muted" data-copies={cards}>
          for {countOf(cards, 'copy', 'copies')}
          {pricedCards < cards && `, ${cards - pricedCards} of them without a price`}
        </p>
        <WeekChange {...totals} />
        {hasChartLink && pricedCards > 0 && (
          <Link
            href={searchHref({ ...search, path: HISTORY_PATH, page: 1, sort: null })}
            className="link text-small sm:ml-auto"
            isExact
          >
            Worth over time
          </Link>
        )}
      </div>
      <Gain {...totals} />
      {estimated && (
        <form action={search.path}>
          <HiddenFields search={search} except={['shares']} />
          <Estimates estimated={estimated} pricing={pricing} />
        </form>
      )}
    </section>
  );
}
