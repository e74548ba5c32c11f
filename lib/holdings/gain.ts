// What holdings cost, beside what they are worth.
import { countOf } from '@/lib/format/counts';
import { atRate, rateBetween } from '@/lib/prices/convert';
import type { Cents } from '@/types/card';
import type { Holding, HoldingTotals, ValuedHolding } from '@/types/holding';
import type { Pricing } from '@/types/money';

/** Of currencies and of doubts, which may be as many as the holdings. */
const MOST_NAMED = 3;

export function costOf(
  { paid, quantity }: Holding,
  { rates, currency }: Pricing,
): ValuedHolding['cost'] {
  const rate = paid && rateBetween(rates, paid.currency, currency);
  if (!paid?.cents || !rate) return null;
  const cents = atRate(paid.cents, rate, currency);
  const shareOf = (copies: number): Cents => atRate(cents, copies / paid.copies, currency);
  return { each: shareOf(1), total: quantity && shareOf(quantity) };
}

export function totalGain(
  valued: readonly ValuedHolding[],
  { currency }: Pricing,
): HoldingTotals['gain'] {
  const gain = { paid: 0, worth: 0, cards: 0 };
  const [doubts, converted, unknown] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let [leftOut, unreadable] = [0, 0];
  for (const { holding, cost, total } of valued) {
    const { paid, quantity } = holding;
    if (!paid || total === null) continue;
    if (paid.cents === null) {
      unreadable += quantity;
    } else if (!cost) {
      unknown.add(paid.currency);
      leftOut += quantity;
    } else {
      gain.paid += cost.total;
      gain.worth += total;
      gain.cards += quantity;
      for (const doubt of paid.doubts) doubts.add(doubt);
      if (paid.currency !== currency) converted.add(paid.currency);
    }
  }
  const some = (texts: Set<string>): string[] => [...texts].slice(0, MOST_NAMED);
  const notes = [
    ...some(doubts),
    converted.size > 0 &&
      `What was paid in ${some(converted).join(', ')} is converted at the latest rate.`,
    leftOut > 0 &&
      `Gain and loss leave out ${countOf(leftOut, 'card')} paid in ${some(unknown).join(', ')}, for which this site has no rate.`,
    unreadable > 0 &&
      `Gain and loss leave out ${countOf(unreadable, 'card')} whose price paid is no amount.`,
  ].filter((note) => note !== false);
  return gain.cards + leftOut + unreadable > 0 ? { ...gain, notes } : null;
}
