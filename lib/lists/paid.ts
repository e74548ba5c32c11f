// What a collection cost, beside what it is worth.
import { countOf } from '@/lib/format/counts';
import { currencyOfUnit, readMoney } from '@/lib/format/money';
import { atRate, rateBetween } from '@/lib/prices/convert';
import type { Paid, PricedLine, Totals } from '@/types/list';
import type { Entry } from '@/types/list-file';
import type { Pricing } from '@/types/money';

const CURRENCY_WORDS = { EUR: /^euros?$/i, USD: /^us.?dollars?$/i, GBP: /^(?:british )?pounds?$/i };

/** Null where the cell has no figure, or 0, which collection apps write for "not entered". */
export function readPaid(paid: NonNullable<Entry['paid']>, pricing: Pricing): Paid | null {
  const money = readMoney(paid.amount);
  if (!money && /[1-9]/.test(paid.amount)) return { cents: null, paidIn: null };
  if (!money?.cents) return null;
  const unit = paid.currency?.trim() || money.unit;
  if (!unit) return { cents: money.cents, paidIn: null };
  const [named] = Object.entries(CURRENCY_WORDS).find(([, word]) => word.test(unit)) ?? [];
  const paidIn = named ?? currencyOfUnit(unit, pricing.currency) ?? unit.slice(0, 20);
  const rate = rateBetween(pricing.rates, paidIn, pricing.currency);
  return { cents: rate && atRate(money.cents, rate, pricing.currency), paidIn };
}

export function totalGain(lines: readonly PricedLine[], { currency }: Pricing): Totals['gain'] {
  const gain = { paid: 0, worth: 0, cards: 0 };
  const [converted, unknown] = [new Set<string>(), new Set<string>()];
  let [isAssumed, leftOut, unreadable] = [false, 0, 0];
  for (const { paid, total, quantity } of lines) {
    if (!paid || total === null) continue;
    if (paid.cents === null) {
      if (paid.paidIn) unknown.add(paid.paidIn);
      if (paid.paidIn) leftOut += quantity;
      else unreadable += quantity;
      continue;
    }
    gain.paid += paid.cents * quantity;
    gain.worth += total;
    gain.cards += quantity;
    if (paid.paidIn === null) isAssumed = true;
    else if (paid.paidIn !== currency) converted.add(paid.paidIn);
  }
  const some = (codes: Set<string>): string => [...codes].slice(0, 3).join(', ');
  const notes = [
    isAssumed && `Where the file names no currency, the price paid is taken as ${currency}.`,
    converted.size > 0 && `What was paid in ${some(converted)} is converted at the latest rate.`,
    leftOut > 0 &&
      `Gain and loss leave out ${countOf(leftOut, 'card')} paid in ${some(unknown)}, for which this site has no rate.`,
    unreadable > 0 &&
      `Gain and loss leave out ${countOf(unreadable, 'card')} whose price paid is no amount.`,
  ].filter((note) => note !== false);
  return gain.cards + leftOut + unreadable > 0 ? { ...gain, notes } : null;
}
