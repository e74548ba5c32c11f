import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { Section } from '@/components/site/Section';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { describeVariant, sourceName } from '@/lib/prices/offers';
import { lastDays, summarize } from '@/lib/prices/series';
import type { Offer, PricePoint } from '@/types/card';
import { RANGE_SPANS, RANGES, type ChartChoice } from '@/types/chart';
import { CHART_ID, ChartLink } from './ChartLink';
import { PriceChart } from './PriceChart';

function Extreme({ label, point: [day, cents] }: { label: string; point: PricePoint }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <b>{formatMoney(cents)}</b> <small>{formatDay(day)}</small>
      </dd>
    </div>
  );
}

export function PriceHistory({
  id,
  offer,
  choice,
}: {
  id: string;
  offer: Offer;
  choice: ChartChoice;
}): ReactNode {
  const prices = lastDays(offer.variant.prices, RANGE_SPANS[choice.range].days);
  const summary = summarize(prices);
  if (!summary) return null;
  return (
    <Section title="Price history">
      <div id={CHART_ID} className="panel scroll-mt-12 p-4">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p className="text-small wrap-anywhere text-muted">
            {describeVariant(offer.variant)} · {sourceName(offer.variant)}
          </p>
          <nav aria-label="Range of the chart" className="segments">
            {RANGES.map((range) => (
              <ChartLink
                key={range}
                id={id}
                choice={{ ...choice, range }}
                isCurrent={range === choice.range}
              >
                {RANGE_SPANS[range].label}
              </ChartLink>
            ))}
          </nav>
        </div>
        <PriceChart prices={prices} summary={summary} />
        <dl className="chart-facts">
          <Extreme label="Low" point={summary.low} />
          <Extreme label="High" point={summary.high} />
          <div>
            <dt>Change</dt>
            <dd>
              {summary.change === null ? (
                'One price so far'
              ) : (
                <Change value={summary.change} over="this range" />
              )}{' '}
              <small>since {formatDay(summary.first[0])}</small>
            </dd>
          </div>
        </dl>
      </div>
    </Section>
  );
}
