import type { Cents } from '@/types/card';
import { formatCount } from './counts';

/** `$1,600.80` */
export function formatMoney(cents: Cents): string {
  const [dollars, decimals] = plainMoney(Math.abs(cents)).split('.');
  return `${cents < 0 ? '-' : ''}$${formatCount(Number(dollars))}.${decimals}`;
}

/** `$50`, but `$1.50` */
export function formatShortMoney(cents: Cents): string {
  return formatMoney(cents).replace(/\.00$/, '');
}

/** `1600.80`, for machines and spreadsheets. */
export function plainMoney(cents: Cents): string {
  return (cents / 100).toFixed(2);
}

/** `50`, but `1.50`, for a URL or a field. */
export function shortAmount(cents: Cents): string {
  return plainMoney(cents).replace(/\.00$/, '');
}

/** Tried in order, each as whole dollars and decimals. Three digits after a comma are thousands. */
const AMOUNT_FORMS = [
  /^(\d*)(?:\.(\d*))?$/,
  /^(\d*),(\d{0,2})$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d{0,2}))?$/,
  /^([1-9]\d{0,2}(?:[ ']\d{3})+)(?:[.,](\d{0,2}))?$/,
];

/** Reads dollars as people type them: `$5`, `1,50`, `1,000`, `1.000,50`. Null if it is no amount. */
export function readAmount(text: string): Cents | null {
  const bare = text
    .normalize('NFKC')
    .trim()
    .replace(/^(?:us)?\$\s*|^usd\s*|\s*(?:\$|usd)$/gi, '');
  if (!/\d/.test(bare)) return null;
  for (const form of AMOUNT_FORMS) {
    const [found, whole = '', decimals = ''] = form.exec(bare) ?? [];
    if (found === undefined) continue;
    const mills = Number(whole.replace(/\D/g, '') + decimals.padEnd(3, '0').slice(0, 3));
    return mills < 1e15 ? Math.round(mills / 10) : null;
  }
  return null;
}
