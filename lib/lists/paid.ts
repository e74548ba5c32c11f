// What a line says was paid, as a definite amount in a definite currency.
import { currencyOfUnit, readMoney } from '@/lib/format/money';
import type { Paid } from '@/types/holding';
import type { WrittenPaid } from '@/types/list-file';
import type { Currency } from '@/types/money';

const CURRENCY_WORDS = { EUR: /^euros?$/i, USD: /^us.?dollars?$/i, GBP: /^(?:british )?pounds?$/i };

/** `1.200 €`, whose point may part thousands or decimals. */
export const MAY_BE_THOUSANDS = /^[^\d.,]*[1-9]\d{0,2}\.\d{3}[^\d.,]*$/;

/** Money has two decimals, so three digits are thousands, unless the column shows otherwise. */
function hasThousandsPoint({ amount, decimals }: WrittenPaid): boolean {
  // A bare 1.125 beside 3.50 is an average that a program worked out. With a sign it was typed.
  const hasSign = /[^\d.]/.test(amount);
  return MAY_BE_THOUSANDS.test(amount) && decimals < (hasSign ? 3 : 1);
}

const unitOf = ({ amount, currency }: WrittenPaid): string | undefined =>
  currency ?? readMoney(amount)?.unit;

export const isBareAmount = (paid: WrittenPaid): boolean =>
  !unitOf(paid) && !!readMoney(paid.amount)?.cents;

function currencyOf(unit: string, usual: Currency): Currency {
  const [named] = Object.entries(CURRENCY_WORDS).find(([, word]) => word.test(unit)) ?? [];
  return named ?? currencyOfUnit(unit, usual) ?? unit.slice(0, 20);
}

/** Null where the cell has no figure, or 0, which collection apps write for "not entered". */
export function paidOf(paid: WrittenPaid, usual: Currency): Paid | null {
  const { amount, copies } = paid;
  const isThousands = hasThousandsPoint(paid);
  const read = isThousands ? amount.replace('.', '') : amount;
  const cents = readMoney(read)?.cents ?? null;
  if (cents === 0 || (cents === null && !/[1-9]/.test(amount))) return null;
  const unit = unitOf(paid);
  const doubts = [
    !unit && `Where the file names no currency, the price paid is taken as ${usual}.`,
    isThousands && `“${amount}” is read as ${read}.`,
  ].filter((doubt) => doubt !== false);
  return { cents, copies, currency: unit ? currencyOf(unit, usual) : usual, doubts };
}
