import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { Section } from '@/components/site/Section';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { chartLines, type ChartLine } from '@/lib/prices/chart';
import { describeSeries } from '@/lib/prices/offers';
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

function LineFacts({ summary }: ChartLine): ReactNode {
  return (
    <dl>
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
  );
}

interface Props {
  id: string;
  /** The chosen one first. Each is a line of its own, since sources are never spliced. */
  offers: readonly Offer[];
  choice: ChartChoice;
}

export function PriceHistory({ id, offers, choice }: Props): ReactNode {
  const lines = chartLines(offers, RANGE_SPANS[choice.range].days);
  const [first] = lines;
  if (!first) return null;
  return (
    <Section title="Price history">
      <div id={CHART_ID} className="panel scroll-mt-12 p-4">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <p className="text-small wrap-anywhere text-muted">
            {lines.length > 1 ? first.offer.variant.printing : describeSeries(first.offer.variant)}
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
        <PriceChart lines={lines} />
        {lines.map((line, at) => (
          <div key={at} className="chart-facts" data-series={at}>
            {lines.length > 1 && <h3>{describeSeries(line.offer.variant)}</h3>}
            <LineFacts {...line} />
          </div>
        ))}
      </div>
    </Section>
  );
}
