import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { countOf, formatCount } from '@/lib/format/counts';
import { formatDay } from '@/lib/format/days';
import { formatGain, formatMoney, plainMoney } from '@/lib/format/money';
import { percentChange } from '@/lib/prices/history';
import type { Totals } from '@/types/list';
import { MARKET_NAMES, MARKETS, type Currency, type Pricing } from '@/types/money';
import { Estimates } from './Estimates';

export function WeekChange({
  week,
  pricedCards,
  currency,
}: Omit<Totals, 'lines' | 'leftOut'>): ReactNode {
  if (!week)
    return (
      pricedCards > 0 && <p className="text-small text-muted">No prices from a week earlier</p>
    );
  return (
    <p className="text-small text-muted" data-list-change={plainMoney(week.cents, currency)}>
      <Change value={week.percent} /> ({formatGain(week.cents, currency)}) over 7 days
      {week.cards < pricedCards &&
        `, for the ${countOf(week.cards, 'card')} with a price from then`}
    </p>
  );
}

export function Gain({ gain, currency }: Pick<Totals, 'gain' | 'currency'>): ReactNode {
  if (!gain) return null;
  const { paid, worth, cards, notes } = gain;
  return (
    <p className="mt-2 text-small text-muted">
      {cards > 0 && (
        <span data-list-gain={plainMoney(worth - paid, currency)}>
          <b className="text-ink">
            {worth < paid ? 'Loss' : 'Gain'} of {formatMoney(Math.abs(worth - paid), currency)}
          </b>{' '}
          <Change value={percentChange(paid, worth)} over="the price paid" /> on the{' '}
          {formatMoney(paid, currency)} paid for {countOf(cards, 'card')}.{' '}
        </span>
      )}
      {notes.join(' ')}
    </p>
  );
}

function PaidCurrency({ pricing, paidCurrency }: Props): ReactNode {
  if (!paidCurrency) return null;
  const currencies = new Set([
    paidCurrency,
    pricing.currency,
    ...Object.keys(pricing.rates?.perEuro ?? {}),
  ]);
  if (currencies.size < 2) return null;
  return (
    <div className="mt-2 flex items-center gap-2 text-small text-muted">
      <label htmlFor="paid-currency">Paid in</label>
      <select id="paid-currency" name="paid_currency" defaultValue={paidCurrency} className="field">
        {[...currencies].sort().map((currency) => (
          <option key={currency}>{currency}</option>
        ))}
      </select>
      <button className="button">Recalculate</button>
    </div>
  );
}

function BothTotals({ totals, pricing: { market } }: Props): ReactNode {
  const { other, cents, currency, cards, pricedCards, estimated } = totals;
  const own = { cents, currency, cards: pricedCards, estimated: estimated?.cents ?? 0 };
  if (!other || (market === 'tcgplayer' && other.cards === 0)) return null;
  return (
    <dl className="list-markets">
      {MARKETS.map((each) => {
        const total = each === market ? own : other;
        return (
          <div key={each} data-market={each}>
            <dt>{MARKET_NAMES[each]}</dt>
            <dd>
              <b>{formatMoney(total.cents, total.currency)}</b> for {formatCount(total.cards)} of{' '}
              {countOf(cards, 'card')}
              {total.estimated > 0 &&
                `, ${formatMoney(total.estimated, total.currency)} of it estimated`}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

interface Props {
  totals: Totals;
  pricing: Pricing;
  /** Of the amounts paid that name none. Null if there are no such amounts. */
  paidCurrency: Currency | null;
}

export function ListSummary(props: Props): ReactNode {
  const { totals } = props;
  const { currency, cents, pricedCards, days, estimated, asking, excluded, leftOut, lines } =
    totals;
  const dates = [...new Set(days)].map(formatDay).join(' to ');
  return (
    <section aria-label="Total" className="min-w-0">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <p
          className="text-display tabular-nums"
          data-list-total={plainMoney(cents, currency)}
          data-currency={currency === 'USD' ? undefined : currency}
        >
          {formatMoney(cents, currency)}
        </p>
        <WeekChange {...totals} />
      </div>
      <p className="mt-1 text-small text-muted">
        For {countOf(pricedCards, 'card')}
        {dates && `, at prices from ${dates}`}.
        {lines.assumed > 0 && ` Something was guessed in ${countOf(lines.assumed, 'line')}.`} A line
        that states no condition counts as Near Mint.
      </p>
      <Estimates estimated={estimated} pricing={props.pricing} />
      {leftOut && <p className="list-left-out">{leftOut}</p>}
      <Gain {...totals} />
      <PaidCurrency {...props} />
      <BothTotals {...props} />
      {asking && (
        <p
          className="mt-2 text-small text-muted"
          data-list-asking={plainMoney(asking.cents, currency)}
        >
          Not in the total: sellers ask{' '}
          <b className="text-ink">{formatMoney(asking.cents, currency)}</b> for{' '}
          {countOf(asking.cards, 'card')} without a market price.
        </p>
      )}
      {excluded && (
        <p
          className="mt-2 text-small text-muted"
          data-list-excluded={plainMoney(excluded.cents, currency)}
        >
          Not in the total: <b className="text-ink">{formatMoney(excluded.cents, currency)}</b> for{' '}
          {countOf(excluded.cards, 'card')} wanted or only considered.
        </p>
      )}
    </section>
  );
}
