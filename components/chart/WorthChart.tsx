import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { gameColour } from '@/components/site/game-colour';
import { countOf } from '@/lib/format/counts';
import { formatGain } from '@/lib/format/money';
import { summarize } from '@/lib/prices/series';
import { cardHref } from '@/lib/url/card';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import type { HoldingTotals, WorthHistory } from '@/types/holding';
import { MARKET_CURRENCIES, type Pricing } from '@/types/money';
import { ChartPanel } from './ChartPanel';

/** The hue of the site's own colour, for cards of several games. */
const ACCENT: ReturnType<typeof gameColour> = { '--hue': 185 };

type Totals = Pick<HoldingTotals, 'cents' | 'pricedCards'>;

function coverageOf({ covered }: WorthHistory, { cents, pricedCards }: Totals): string {
  if (covered.cards === pricedCards) return 'All of today’s total';
  const share = Math.min(99, Math.round((covered.cents / cents) * 100));
  const late = countOf(pricedCards - covered.cards, 'card');
  return `${share}% of today’s total, without ${late} with no price from its first day`;
}

interface Props {
  history: WorthHistory | null;
  totals: Totals;
  pricing: Pricing;
  /** The id of the game whose colour it has. */
  game?: string;
  /** The controls for choosing a range. */
  ranges: ReactNode;
  hasMoversOpen?: boolean;
}

/** What some holdings were worth over time, and which of them moved it most. */
export function WorthChart({
  history,
  totals,
  pricing,
  game,
  ranges,
  hasMoversOpen,
}: Props): ReactNode {
  const summary = history && summarize(history.totals);
  if (totals.pricedCards === 0) return null;
  if (!history || !summary) {
    return (
      <p data-trends="awaited" className="mb-4 text-small text-muted">
        A chart of these cards starts with the next day’s prices. Most of their worth has only one
        day’s so far.
      </p>
    );
  }
  const { currency } = pricing;
  return (
    <section aria-labelledby="worth" className="mb-5" style={game ? gameColour(game) : ACCENT}>
      <h2 id="worth" className="mt-5 mb-3 text-heading">
        Worth over time
      </h2>
      <ChartPanel
        lines={[{ name: 'Total', title: 'Total', prices: history.totals, summary }]}
        currency={currency}
        isConverted={currency !== MARKET_CURRENCIES[pricing.market]}
        caption={coverageOf(history, totals)}
        ranges={ranges}
      >
        {history.movers.length > 0 && (
          <details className="list-movers chart-facts" open={hasMoversOpen}>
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
