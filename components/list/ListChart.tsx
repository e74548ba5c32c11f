import type { ReactNode } from 'react';
import { CHART_ID, ChartPanel } from '@/components/chart/ChartPanel';
import { Change } from '@/components/results/Change';
import { gameColour } from '@/components/site/game-colour';
import { countOf } from '@/lib/format/counts';
import { formatGain } from '@/lib/format/money';
import { summarize } from '@/lib/prices/series';
import { cardHref } from '@/lib/url/card';
import { LIST_POST_PATH } from '@/lib/url/list';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import { RANGE_SPANS, RANGES, type Range } from '@/types/chart';
import type { WorthHistory } from '@/types/holding';
import type { ListPage, Totals } from '@/types/list';
import { MARKET_CURRENCIES, type Pricing } from '@/types/money';

function coverageOf({ covered }: WorthHistory, { cents, pricedCards }: Totals): string {
  if (covered.cards === pricedCards) return 'All of today’s total';
  const share = Math.min(99, Math.round((covered.cents / cents) * 100));
  const late = countOf(pricedCards - covered.cards, 'card');
  return `${share}% of today’s total, without ${late} whose prices start later`;
}

interface Props {
  priced: ListPage;
  range: Range;
  pricing: Pricing;
}

export function ListChart({ priced: { history, totals, game }, range, pricing }: Props): ReactNode {
  const summary = history && summarize(history.totals);
  if (totals.pricedCards === 0) return null;
  if (!history || !summary) {
    return (
      <p data-trends="awaited" className="mb-4 text-small text-muted">
        A chart of this list starts with the next day’s prices. Most of its worth has only one day’s
        so far.
      </p>
    );
  }
  const { currency } = pricing;
  return (
    <section aria-labelledby="worth" className="mb-5" style={gameColour(game?.id ?? '')}>
      <h2 id="worth" className="mt-5 mb-3 text-heading">
        Worth over time
      </h2>
      <ChartPanel
        lines={[{ name: 'Total', title: 'Total', prices: history.totals, summary }]}
        currency={currency}
        isConverted={currency !== MARKET_CURRENCIES[pricing.market]}
        caption={coverageOf(history, totals)}
        ranges={RANGES.map((each) => (
          <button
            key={each}
            name="range"
            value={each}
            formAction={`${LIST_POST_PATH}#${CHART_ID}`}
            aria-current={each === range}
          >
            {RANGE_SPANS[each].label}
          </button>
        ))}
      >
        {history.movers.length > 0 && (
          <details className="list-movers chart-facts">
            <summary className="link w-fit text-small no-underline">What moved it most</summary>
            <ol className="mt-1">
              {history.movers.map(({ id, name, detail, cents, percent }) => (
                <li key={id + detail}>
                  <a href={withPriceView(cardHref(id), viewOf(pricing))} className="min-w-0">
                    <b className="block truncate">{name}</b>
                    <small className="truncate">{detail}</small>
                  </a>
                  <span className="figure shrink-0">
                    <b className="block">{formatGain(cents, currency)}</b>
                    <Change value={percent} over="this range" />
                  </span>
                </li>
              ))}
            </ol>
          </details>
        )}
      </ChartPanel>
    </section>
  );
}
