// A list's totals in words.
import { countOf, formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import type { HoldingTotals } from '@/types/holding';
import { LINE_STATUSES, STATUS_NAMES, type Totals } from '@/types/list';

function leftOutOf(lines: Totals['lines'], copies: number): string | null {
  const parts = [
    lines.unpriced > 0 && `${countOf(lines.unpriced, 'line')} without a price`,
    lines['not-found'] > 0 && `${countOf(lines['not-found'], 'line')} not found`,
  ].filter(Boolean);
  if (parts.length === 0) return null;
  return `The total leaves out ${countOf(copies, 'card')}: ${parts.join(' and ')}.`;
}

export function listTotalsOf({ counts, ...totals }: HoldingTotals): Totals {
  const leftOut = leftOutOf(counts, totals.cards - totals.pricedCards);
  return { ...totals, lines: counts, leftOut };
}

/** The totals in a few sentences, for a terminal or a link preview. */
export function describeTotals(totals: Totals): string[] {
  const { cents, pricedCards, lines, week, estimated, asking, excluded, leftOut, gain } = totals;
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
    estimated &&
      `Estimated: ${money(estimated.cents)} of that, for ${countOf(estimated.cards, 'played card')}.`,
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
