import type { ReactNode } from 'react';
import { countOf, formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { atRate, rateBetween } from '@/lib/prices/convert';
import type { ListBaseline } from '@/lib/saved/lists';
import type { SearchBaseline } from '@/lib/saved/searches';
import type { Baseline } from '@/lib/saved/store';
import { MARKET_CURRENCIES, type Currency, type Market, type Rates } from '@/types/money';
import type { ListSummary, Summary } from '@/types/saved';

/** Writes an amount of the market's own currency as the page shows it. */
type Money = (cents: number) => string;

export function moneyIn(market: Market, wanted: Currency, rates: Rates | null): Money {
  const own = MARKET_CURRENCIES[market];
  const rate = rateBetween(rates, own, wanted);
  return (cents) =>
    rate ? formatMoney(atRate(cents, rate, wanted), wanted) : formatMoney(cents, own);
}

interface Change {
  trend: 'rise' | 'fall' | 'flat';
  text: string;
}

function change(by: number, rise: string, fall: string): Change {
  if (by === 0) return { trend: 'flat', text: 'no change' };
  return by > 0 ? { trend: 'rise', text: rise } : { trend: 'fall', text: fall };
}

function countChange(by: number): Change {
  return change(by, `${formatCount(by)} more`, `${formatCount(-by)} fewer`);
}

function totalChange(by: number, money: Money): Change {
  const amount = money(Math.abs(by));
  return change(by, `up ${amount}`, `down ${amount}`);
}

function priceChange(before: number | null, now: number | null, money: Money): Change {
  if (before === null) return { trend: 'flat', text: now === null ? 'no change' : 'had no price' };
  if (now === null) return { trend: 'flat', text: `was ${money(before)}` };
  return change(now - before, `up from ${money(before)}`, `down from ${money(before)}`);
}

interface FiguresProps {
  baseline: Baseline | null;
  isSample: boolean;
  figures: [text: string, change: Change | null][];
}

function Figures({ baseline, isSample, figures }: FiguresProps): ReactNode {
  // The difference between sample figures and real ones would mean nothing.
  const isComparable = baseline?.sample === isSample;
  return (
    <>
      {figures.map(([text, change]) => (
        <p key={text}>
          <b>{text}</b>{' '}
          {isComparable && change && (
            <span className={`change ${change.trend}`}>{change.text}</span>
          )}
        </p>
      ))}
      {!baseline && <small>Open it to start following its changes.</small>}
      {baseline && !isComparable && (
        <small>Not compared: last opened with {baseline.sample ? 'sample' : 'real'} prices.</small>
      )}
    </>
  );
}

interface Props<Before, Now> {
  baseline: Before | null;
  summary: Now;
  money?: Money;
}

/** What a search finds now, and how that differs from when it was last opened. */
export function SavedFigures(props: Props<SearchBaseline, Summary>): ReactNode {
  const { baseline, summary, money = formatMoney } = props;
  const { total, lowest, sample } = summary;
  const price = lowest === null ? 'No price' : `Lowest ${money(lowest)}`;
  const figures: FiguresProps['figures'] = [
    [countOf(total, 'match', 'matches'), baseline && countChange(total - baseline.total)],
    [price, baseline && priceChange(baseline.lowest, lowest, money)],
  ];
  return <Figures baseline={baseline} isSample={sample} figures={figures} />;
}

/** The same for a list. */
export function SavedListFigures(props: Props<ListBaseline, ListSummary>): ReactNode {
  const { baseline, summary, money = formatMoney } = props;
  const { cards, cents, estimated, marketCents, currency, sample } = summary;
  const total = `Total ${formatMoney(cents, currency)}${estimated ? ` (${formatMoney(estimated, currency)} estimated)` : ''}`;
  const figures: FiguresProps['figures'] = [
    [`${countOf(cards, 'card')} priced`, baseline && countChange(cards - baseline.cards)],
    [total, baseline && totalChange(marketCents - baseline.marketCents, money)],
  ];
  return <Figures baseline={baseline} isSample={sample} figures={figures} />;
}
