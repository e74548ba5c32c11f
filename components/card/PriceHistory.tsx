import type { ReactNode } from 'react';
import { CHART_ID, ChartPanel } from '@/components/chart/ChartPanel';
import { Section } from '@/components/site/Section';
import { formatDay, today } from '@/lib/format/days';
import { chartLines } from '@/lib/prices/chart';
import { trendStart } from '@/lib/prices/history';
import { whenTrendsStart } from '@/lib/prices/trends';
import type { Offer } from '@/types/card';
import { RANGE_SPANS, RANGES, type ChartChoice } from '@/types/chart';
import type { Currency } from '@/types/money';
import { ChartLink } from './ChartLink';

interface Props {
  id: string;
  /** The chosen one first. Each is a line of its own, since sources are never spliced. */
  offers: readonly Offer[];
  choice: ChartChoice;
  currency?: Currency;
}

export function PriceHistory({ id, offers, choice, currency = 'USD' }: Props): ReactNode {
  const lines = chartLines(offers, RANGE_SPANS[choice.range].days);
  const [first] = lines;
  if (!first) return null;
  const start = trendStart(offers[0]?.variant.prices ?? []);
  if (chartLines(offers, Infinity).every(({ summary }) => summary.change === null)) {
    return (
      <Section title="Price history">
        <p id={CHART_ID} data-trends="awaited" className="text-small text-muted">
          One price so far, from {formatDay(first.summary.last[0])}. The chart starts with the next
          one
          {start !== null && `, and the weekly change ${whenTrendsStart(start)}`}.
        </p>
      </Section>
    );
  }
  const ownCurrency = ({ variant }: Offer): Currency =>
    variant.source === 'cardmarket' ? 'EUR' : 'USD';
  return (
    <Section title="Price history">
      <ChartPanel
        lines={lines}
        currency={currency}
        isConverted={offers.some((offer) => ownCurrency(offer) !== currency)}
        caption={(lines.length > 1 && offers[0]?.variant.printing) || first.title}
        ranges={RANGES.map((range) => (
          <ChartLink
            key={range}
            id={id}
            choice={{ ...choice, range }}
            isCurrent={range === choice.range}
          >
            {RANGE_SPANS[range].label}
          </ChartLink>
        ))}
      >
        {start !== null && start > today() && (
          <p data-trends="awaited" className="mt-3 text-small text-muted">
            The weekly change starts {whenTrendsStart(start)}.
          </p>
        )}
      </ChartPanel>
    </Section>
  );
}
