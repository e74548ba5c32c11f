import { countOf, formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import { percentChange, weekBefore } from '@/lib/prices/history';
import type { LineStatus, PricedLine, Totals } from '@/types/list';
import { LINE_STATUSES, STATUS_NAMES } from '@/types/list';

function leftOutOf(lines: Totals['lines'], copies: number): string | null {
  const parts = [
    lines.unpriced > 0 && `${countOf(lines.unpriced, 'line')} without a price`,
    lines['not-found'] > 0 && `${countOf(lines['not-found'], 'line')} not found`,
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return `The total leaves out ${countOf(copies, 'card')}: ${parts.join(' and ')}.`;
}

export function totalsOf(all: readonly PricedLine[]): Totals {
  const lines: Record<LineStatus, number> = {
    matched: 0,
    assumed: 0,
    unpriced: 0,
    'not-found': 0,
    excluded: 0,
  };
  const sum = { cents: 0, cards: 0, pricedCards: 0 };
  const week = { before: 0, now: 0, cards: 0 };
  const asking = { cents: 0, cards: 0 };
  const excluded = { cents: 0, cards: 0 };
  let days: Totals['days'] = null;
  for (const { status, quantity, offer, total, askingTotal, excludedTotal } of all) {
    lines[status]++;
    if (status === 'excluded') {
      excluded.cents += excludedTotal ?? 0;
      excluded.cards += excludedTotal === null ? 0 : quantity;
      continue;
    }
    sum.cards += quantity;
    if (askingTotal !== null) {
      asking.cents += askingTotal;
      asking.cards += quantity;
    }
    if (!offer?.price || total === null) continue;
    const { day } = offer.price;
    sum.cents += total;
    sum.pricedCards += quantity;
    days = days ? [Math.min(days[0], day), Math.max(days[1], day)] : [day, day];
    const [, before] = weekBefore(offer.variant.prices, day) ?? [];
    if (before === undefined || !offer.price.isCurrent) continue;
    week.before += before * quantity;
    week.now += total;
    week.cards += quantity;
  }
  const change = { cents: week.now - week.before, percent: percentChange(week.before, week.now) };
  return {
    ...sum,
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
  const { cents, pricedCards, lines, week, asking, excluded, leftOut } = totals;
  const counts = LINE_STATUSES.filter((status) => status !== 'excluded' || lines.excluded > 0).map(
    (status) => `${formatCount(lines[status])} ${STATUS_NAMES[status].toLowerCase()}`,
  );
  const sign = week && week.cents < 0 ? '-' : '+';
  const covers =
    week && week.cards < pricedCards
      ? `, for the ${countOf(week.cards, 'card')} with a price from then`
      : '';
  return [
    `Total: ${formatMoney(cents)} for ${countOf(pricedCards, 'card')}.`,
    week &&
      `Over 7 days: ${sign}${formatMoney(Math.abs(week.cents))} (${sign}${Math.abs(week.percent).toFixed(1)}%)${covers}.`,
    `Lines: ${counts.join(', ')}.`,
    leftOut,
    asking &&
      `Not in the total: sellers ask ${formatMoney(asking.cents)} for ${countOf(asking.cards, 'card')} without a market price.`,
    excluded &&
      `Not in the total: ${formatMoney(excluded.cents)} for ${countOf(excluded.cards, 'card')} wanted or only considered.`,
  ].filter((sentence) => sentence !== null);
}
