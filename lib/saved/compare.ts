import { formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { atRate, rateBetween } from '@/lib/prices/convert';
import { MARKET_CURRENCIES, type Currency, type Market, type Rates } from '@/types/money';
import type { Figures, ListFigures } from '@/types/saved';

export interface FigureChange {
  trend: 'rise' | 'fall' | 'flat';
  text: string;
}

/** Writes an amount of the market's own currency as the page shows it. */
export type Money = (cents: number) => string;

export function moneyIn(market: Market, wanted: Currency | null, rates: Rates | null): Money {
  const own = MARKET_CURRENCIES[market];
  const rate = wanted && rateBetween(rates, own, wanted);
  return (cents) =>
    rate ? formatMoney(atRate(cents, rate, wanted), wanted) : formatMoney(cents, own);
}

/** Null for a figure that has not changed. */
type Changes = Record<'total' | 'lowest', FigureChange | null>;

function totalChange(before: number, now: number): FigureChange | null {
  if (now === before) return null;
  return now > before
    ? { trend: 'rise', text: `${formatCount(now - before)} more` }
    : { trend: 'fall', text: `${formatCount(before - now)} fewer` };
}

function priceChange(
  before: Figures['lowest'],
  now: Figures['lowest'],
  money: Money,
): FigureChange | null {
  if (now === before) return null;
  if (before === null) return { trend: 'flat', text: 'had no price' };
  if (now === null) return { trend: 'flat', text: `was ${money(before)}` };
  return now > before
    ? { trend: 'rise', text: `up from ${money(before)}` }
    : { trend: 'fall', text: `down from ${money(before)}` };
}

/** Null between sample figures and real ones, whose difference would mean nothing. */
export function compare(before: Figures, now: Figures, money: Money = formatMoney): Changes | null {
  if (before.sample !== now.sample) return null;
  return {
    total: totalChange(before.total, now.total),
    lowest: priceChange(before.lowest, now.lowest, money),
  };
}

/** As `compare`, for a list. */
export function compareList(
  before: ListFigures,
  now: ListFigures,
  money: Money,
): Record<'total' | 'cards', FigureChange | null> | null {
  if (before.sample !== now.sample) return null;
  const moved = now.marketCents - before.marketCents;
  const total: FigureChange =
    moved > 0
      ? { trend: 'rise', text: `up ${money(moved)}` }
      : { trend: 'fall', text: `down ${money(-moved)}` };
  return { total: moved === 0 ? null : total, cards: totalChange(before.cards, now.cards) };
}
