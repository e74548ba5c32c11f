// What a line says was paid, in a definite currency.
import { currencyOfUnit, readMoney } from '@/lib/format/money';
import type { Paid } from '@/types/holding';
import type { Entry } from '@/types/list-file';
import type { Currency } from '@/types/money';

const CURRENCY_WORDS = { EUR: /^euros?$/i, USD: /^us.?dollars?$/i, GBP: /^(?:british )?pounds?$/i };

/** Null where the cell has no figure, or 0, which collection apps write for "not entered". */
export function paidOf(paid: NonNullable<Entry['paid']>, usual: Currency): Paid | null {
  const money = readMoney(paid.amount);
  if (!money && /[1-9]/.test(paid.amount)) return { cents: null, currency: usual, doubts: [] };
  if (!money?.cents) return null;
  const { cents } = money;
  const unit = paid.currency?.trim() || money.unit;
  if (!unit) {
    const doubt = `Where the file names no currency, the price paid is taken as ${usual}.`;
    return { cents, currency: usual, doubts: [doubt] };
  }
  const [named] = Object.entries(CURRENCY_WORDS).find(([, word]) => word.test(unit)) ?? [];
  return { cents, currency: named ?? currencyOfUnit(unit, usual) ?? unit.slice(0, 20), doubts: [] };
}
