import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import type { ChartLine } from '@/lib/prices/chart';
import type { PricePoint } from '@/types/card';
import type { Currency } from '@/types/money';
import { PriceChart } from './PriceChart';

export const CHART_ID = 'chart';

function LineFacts({ summary, currency }: ChartLine & { currency: Currency }): ReactNode {
  const extreme = (label: string, [day, cents]: PricePoint): ReactNode => (
    <div>
      <dt>{label}</dt>
      <dd>
        <b>{formatMoney(cents, currency)}</b> <small>{formatDay(day)}</small>
      </dd>
    </div>
  );
  return (
    <dl>
      {extreme('Low', summary.low)}
      {extreme('High', summary.high)}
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
  lines: ChartLine[];
  currency: Currency;
  /** Some line is in another currency than its market's own. */
  isConverted: boolean;
  caption: string;
  /** A link or button for each range. */
  ranges: ReactNode;
  children?: ReactNode;
}

/** A chart with its choice of range, and the low, high and change of each line. */
export function ChartPanel(props: Props): ReactNode {
  const { lines, currency, isConverted, caption, ranges, children } = props;
  return (
    <div id={CHART_ID} className="panel scroll-mt-12 p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="text-small wrap-anywhere text-muted">
          {caption}
          {isConverted && ' · At each day’s exchange rate'}
        </p>
        <nav aria-label="Range of the chart" className="segments">
          {ranges}
        </nav>
      </div>
      {lines.some(({ summary }) => summary.change !== null) ? (
        <>
          <PriceChart lines={lines} currency={currency} />
          {lines.map((line, at) => (
            <div key={at} className="chart-facts" data-series={at}>
              {lines.length > 1 && <h3>{line.title}</h3>}
              <LineFacts {...line} currency={currency} />
            </div>
          ))}
        </>
      ) : (
        <p className="py-6 text-center text-muted">
          This range has only one price. Choose a longer one.
        </p>
      )}
      {children}
    </div>
  );
}
