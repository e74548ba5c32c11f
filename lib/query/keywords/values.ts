// Reads what follows a keyword. Null means that the keyword cannot take the text.
import { readMoney, wrongCurrency } from '@/lib/format/money';
import { PRINTING_TRAITS, RULE_TRAITS, traitTerm } from '@/lib/query/facts/keywords';
import { keyOf } from '@/lib/query/fold';
import { CONDITION_NAMES, CONDITIONS } from '@/types/card';
import type { Term } from '@/types/query';
import type { Amount } from './kinds';

/** `currency` is the keyword's own. Without one, an amount may name any by its sign or code. */
export function readPrice(text: string, currency?: string): Amount | null {
  const money = readMoney(text);
  if (!money || (currency && wrongCurrency(text, currency))) return null;
  const unit = currency ?? money.unit;
  return { value: money.cents, ...(unit && { unit }) };
}

export function readYear(text: string): Amount | null {
  return /^\d{4}$/.test(text) ? { value: Number(text) } : null;
}

export function readPercent(text: string): Amount | null {
  const plain = text.replace('−', '-').replace(',', '.').replace(/%$/, '');
  return /^[+-]?(\d{1,9}\.?\d*|\.\d+)$/.test(plain) ? { value: Number(plain) } : null;
}

export function readCondition(typed: string): Term | null {
  const key = keyOf(typed);
  const text =
    CONDITIONS.find((condition) => condition === key) ??
    CONDITIONS.find((condition) => keyOf(CONDITION_NAMES[condition]).startsWith(key));
  return text ? { type: 'facet', facet: 'condition', text } : null;
}

/** What may follow `is:`. */
export const TRAITS = new Map<string, Term>([
  ['foil', { type: 'foil', foil: true }],
  ['nonfoil', { type: 'foil', foil: false }],
  ['sealed', { type: 'facet', facet: 'kind', text: 'sealed' }],
  ['single', { type: 'facet', facet: 'kind', text: 'single' }],
  ...RULE_TRAITS.map((value): [string, Term] => [
    value,
    { type: 'fact', fact: 'is', operator: ':', value },
  ]),
  ...PRINTING_TRAITS.map((value): [string, Term] => [value, traitTerm(`is:${value}`)]),
]);
