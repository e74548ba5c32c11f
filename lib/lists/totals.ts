import { countOf, formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { Converter } from '@/lib/prices/convert';
import { percentChange } from '@/lib/prices/history';
import { hasCardmarket, otherMarket } from '@/lib/prices/pricing';
import type { LineStatus, PricedLine, Totals } from '@/types/list';
import { LINE_STATUSES, STATUS_NAMES } from '@/types/list';
import type { Pricing } from '@/types/money';
import { totalGain } from './paid';

function leftOutOf(lines: Totals['lines'], copies: number): string | null {
  const parts = [
    lines.unpriced > 0 && `${countOf(lines.unpriced, 'line')} without a price`,
    lines['not-found'] > 0 && `${countOf(lines['not-found'], 'line')} not found`,
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return `The total leaves out ${countOf(copies, 'card')}: ${parts.join(' and ')}.`;
}

export function totalsOf(all: readonly PricedLine[], pricing: Pricing): Totals {
  const lines: Record<LineStatus, number> = {
    matched: 0,
    assumed: 0,
    unpriced: 0,
    'not-found': 0,
    excluded: 0,
  };
  const sum = { cents: 0, marketCents: 0, cards: 0, pricedCards: 0 };
  const week = { before: 0, now: 0, cards: 0 };
  const asking = { cents: 0, cards: 0 };
  const excluded = { cents: 0, cards: 0 };
  const other = { cents: 0, cards: 0 };
  let days: Totals['days'] = null;
  for (const {
    status,
    quantity,
    offer,
    total,
    askingTotal,
    excludedTotal,
    own,
    otherTotal,
  } of all) {
    lines[status]++;
    if (status === 'excluded') {
      excluded.cents += excludedTotal ?? 0;
      excluded.cards += excludedTotal === null ? 0 : quantity;
      continue;
    }
    sum.cards += quantity;
    other.cents += otherTotal ?? 0;
    other.cards += otherTotal === null ? 0 : quantity;
    if (askingTotal !== null) {
      asking.cents += askingTotal;
      asking.cards += quantity;
    }
    if (!offer?.price || total === null || !own) continue;
    const { day } = offer.price;
    sum.cents += total;
    sum.marketCents += own.now;
    sum.pricedCards += quantity;
    days = days ? [Math.min(days[0], day), Math.max(days[1], day)] : [day, day];
    if (own.weekBefore === null) continue;
    week.before += own.weekBefore;
    week.now += own.now;
    week.cards += quantity;
  }
  // The market's own change, so that a move of the exchange rate is no part of it.
  const moved = week.now - week.before;
  const cents = Math.sign(moved) * new Converter(pricing).now(Math.abs(moved));
  const otherCurrency = new Converter(pricing, otherMarket(pricing.market)).currency;
  const change = { cents, percent: percentChange(week.before, week.now) };
  return {
    ...sum,
    currency: pricing.currency,
    other: hasCardmarket(pricing) ? { ...other, currency: otherCurrency } : null,
    gain: totalGain(all, pricing),
    lines,
    days,
    week: week.cards > 0 ? { ...change, cards: week.cards } : null,
    asking: asking.cards > 0 ? asking : null,
    excluded: excluded.cards > 0 ? excluded : null,
    leftOut: leftOutOf(lines, sum.cards - sum.pricedCards),
  };
}

/** The totals in a few sentences, for a terminal or a link preview. */
export function describeTotals(totals: Totals): string[] {
  const { cents, pricedCards, lines, week, asking, excluded, leftOut, gain } = totals;
  const money = (amount: number): string => formatMoney(amount, totals.currency);
  const counts = LINE_STATUSES.filter((status) => status !== 'excluded' || lines.excluded > 0).map(
    (status) => `${formatCount(lines[status])} ${STATUS_NAMES[status].toLowerCase()}`,
  );
  const sign = week && week.cents < 0 ? '-' : '+';
  const covers =
    week && week.cards < pricedCards
      ? `, for the ${countOf(week.cards, 'card')} with a price from then`
      : '';
  return [
    `Total: ${money(cents)} for ${countOf(pricedCards, 'card')}.`,
    week &&
      `Over 7 days: ${sign}${money(Math.abs(week.cents))} (${sign}${Math.abs(week.percent).toFixed(1)}%)${covers}.`,
    gain?.cards
      ? `Paid: ${money(gain.paid)} for ${countOf(gain.cards, 'card')}, now worth ${money(gain.worth)}.`
      : null,
    ...(gain?.notes ?? []),
    `Lines: ${counts.join(', ')}.`,
    leftOut,
    asking &&
      `Not in the total: sellers ask ${money(asking.cents)} for ${countOf(asking.cards, 'card')} without a market price.`,
    excluded &&
      `Not in the total: ${money(excluded.cents)} for ${countOf(excluded.cards, 'card')} wanted or only considered.`,
  ].filter((sentence) => sentence !== null);
}
