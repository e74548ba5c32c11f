import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { countOf } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatMoney, plainMoney } from '@/lib/format/money';
import type { Totals } from '@/types/list';

function WeekChange({ week, pricedCards }: Totals): ReactNode {
  if (!week)
    return (
      pricedCards > 0 && <p className="text-small text-muted">No prices from a week earlier</p>
    );
  return (
    <p className="text-small text-muted" data-list-change={plainMoney(week.cents)}>
      <Change value={week.percent} /> ({week.cents < 0 ? '−' : '+'}
      {formatMoney(Math.abs(week.cents))}) over 7 days
      {week.cards < pricedCards &&
        `, for the ${countOf(week.cards, 'card')} with a price from then`}
    </p>
  );
}

export function ListSummary({ totals }: { totals: Totals }): ReactNode {
  const { cents, pricedCards, days, asking, excluded, leftOut, lines } = totals;
  const dates = [...new Set(days)].map(formatDay).join(' to ');
  return (
    <section aria-label="Total" className="min-w-0">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <p className="text-display tabular-nums" data-list-total={plainMoney(cents)}>
          {formatMoney(cents)}
        </p>
        <WeekChange {...totals} />
      </div>
      <p className="mt-1 text-small text-muted">
        For {countOf(pricedCards, 'card')}
        {dates && `, at prices from ${dates}`}.
        {lines.assumed > 0 && ` It rests on an assumption in ${countOf(lines.assumed, 'line')}.`}
      </p>
      {leftOut && <p className="list-left-out">{leftOut}</p>}
      {asking && (
        <p className="mt-2 text-small text-muted" data-list-asking={plainMoney(asking.cents)}>
          Not in the total: sellers ask <b className="text-ink">{formatMoney(asking.cents)}</b> for{' '}
          {countOf(asking.cards, 'card')} without a market price.
        </p>
      )}
      {excluded && (
        <p className="mt-2 text-small text-muted" data-list-excluded={plainMoney(excluded.cents)}>
          Not in the total: <b className="text-ink">{formatMoney(excluded.cents)}</b> for{' '}
          {countOf(excluded.cards, 'card')} wanted or only considered.
        </p>
      )}
    </section>
  );
}
