import type { Cents, Price } from '@/types/card';
import type { Currency } from '@/types/money';
import { formatCount } from './counts';

const WITHOUT_DECIMALS = ['JPY', 'KRW', 'ISK'];

/** The smallest amount that is written in a currency, in its hundredths. */
export function stepOf(currency: Currency): Cents {
  return WITHOUT_DECIMALS.includes(currency) ? 100 : 1;
}

/** What stands before an amount. Any other currency is written by its code. */
// prettier-ignore
const SIGNS = new Map<Currency, string>(Object.entries({
  USD: '$', EUR: '€', GBP: '£', JPY: '¥', KRW: '₩', INR: '₹', ILS: '₪', PHP: '₱', AUD: 'A$',
  BRL: 'R$', CAD: 'CA$', CNY: 'CN¥', HKD: 'HK$', MXN: 'MX$', NZD: 'NZ$',
}));

export function signOf(currency: Currency): string {
  return SIGNS.get(currency) ?? `${currency}\u00A0`;
}

/** `$1,600.80`, `¥1,250` */
export function formatMoney(cents: Cents, currency: Currency = 'USD'): string {
  const [whole, decimals] = plainMoney(Math.abs(cents), currency).split('.');
  const amount = formatCount(Number(whole)) + (decimals ? `.${decimals}` : '');
  return `${cents < 0 ? '-' : ''}${signOf(currency)}${amount}`;
}

export function formatPrice({
  cents,
  currency,
  isEstimate,
}: Pick<Price, 'cents' | 'currency' | 'isEstimate'>): string {
  return (isEstimate ? '≈\u00A0' : '') + formatMoney(cents, currency);
}

/** `$50`, but `$1.50` */
export function formatShortMoney(cents: Cents, currency?: Currency): string {
  return formatMoney(cents, currency).replace(/\.00$/, '');
}

/** `+$1.50`, `−$1.50` */
export function formatGain(cents: Cents, currency?: Currency): string {
  return (cents < 0 ? '−' : '+') + formatMoney(Math.abs(cents), currency);
}

/** `1600.80`, for machines and spreadsheets. */
export function plainMoney(cents: Cents, currency: Currency = 'USD'): string {
  return (cents / 100).toFixed(stepOf(currency) === 1 ? 2 : 0);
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

/** What people write for a currency besides its code and its sign. Where several share one, the first is the likeliest. */
// prettier-ignore
const UNITS = new Map<string, Currency[]>(Object.entries({
  $: ['USD', 'AUD', 'CAD', 'HKD', 'MXN', 'NZD', 'SGD'], US$: ['USD'], C$: ['CAD'], S$: ['SGD'],
  '¥': ['JPY', 'CNY'], 円: ['JPY'], KR: ['SEK', 'NOK', 'DKK', 'ISK'], ZŁ: ['PLN'], KČ: ['CZK'],
  FT: ['HUF'], '₺': ['TRY'], '฿': ['THB'],
}));

/** The currency that a sign or code means to someone who is shown `shown`. Null if it is none. */
export function currencyOfUnit(unit: string | undefined, shown: Currency): Currency | null {
  const key = unit?.toUpperCase() ?? shown;
  const meant = UNITS.get(key) ?? [...SIGNS.keys()].filter((code) => SIGNS.get(code) === key);
  return meant.includes(shown) ? shown : (meant[0] ?? (/^[A-Z]{3}$/.test(key) ? key : null));
}

/** Reads money as people type it: `$5`, `1,50 €`, `CHF 1,000`. Null if it is no amount. */
export function readMoney(text: string): { cents: Cents; unit?: string } | null {
  const form = /^([^\d\s.,-]{0,4})\s*([\d.,' ]+?)\s*([^\d\s.,]{0,4})$/;
  const [, before = '', digits = '', after = ''] = form.exec(text.normalize('NFKC').trim()) ?? [];
  const [cents, unit] = [readDigits(digits), before + after];
  if (cents === null || (before && after)) return null;
  if (!unit) return { cents };
  return currencyOfUnit(unit, 'USD') ? { cents, unit } : null;
}

export function readAmount(text: string): Cents | null {
  return readMoney(text)?.cents ?? null;
}

/** Why an amount cannot be a bound where prices are shown in this currency. Null if it can. */
export function wrongCurrency(text: string, shown: Currency): string | null {
  const currency = currencyOfUnit(readMoney(text)?.unit, shown);
  return currency === shown ? null : `it is in ${currency}, and prices are shown in ${shown}`;
}

function readDigits(bare: string): Cents | null {
  if (!/\d/.test(bare)) return null;
  for (const form of AMOUNT_FORMS) {
    const [found, whole = '', decimals = ''] = form.exec(bare) ?? [];
    if (found === undefined) continue;
    const mills = Number(whole.replace(/\D/g, '') + decimals.padEnd(3, '0').slice(0, 3));
    return mills < 1e15 ? Math.round(mills / 10) : null;
  }
  return null;
}
