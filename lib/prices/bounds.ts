// A search's price bounds are in the currency shown, or in one that they name. The catalogue needs
// them in the market's own.
import { currencyOfUnit, shortAmount } from '@/lib/format/money';
import { MAX_CENTS, type Cents } from '@/types/card';
import { MARKET_CURRENCIES, type Currency, type Pricing } from '@/types/money';
import type { Comparison, Ignored, Query, Term } from '@/types/query';
import type { Filters } from '@/types/search';
import { leastShownAs, rateBetween } from './convert';

export type PriceTerm = Term & { type: 'compare' };

export function isPriceTerm(query: Query): query is PriceTerm {
  return query.type === 'compare' && query.measure === 'price';
}

export function currencyOfTerm({ unit }: { unit?: string }, { currency }: Pricing): Currency {
  return currencyOfUnit(unit, currency) ?? currency;
}

/** The prices from `min` to `max`, both included, in a currency. */
export interface Bounds {
  min: Cents | null;
  max: Cents | null;
  currency: Currency;
}

export function boundsOfTerm(term: PriceTerm, pricing: Pricing): Bounds {
  const { comparison, value } = term;
  return {
    min: comparison.startsWith('<') ? null : value + Number(comparison === '>'),
    max: comparison.startsWith('>') ? null : value - Number(comparison === '<'),
    currency: currencyOfTerm(term, pricing),
  };
}

/** The market's own prices that are shown within the bounds. Null if there is no rate. */
export function inOwnCurrency(bounds: Bounds, { market, rates }: Pricing): Bounds | null {
  const currency = MARKET_CURRENCIES[market];
  if (bounds.currency === currency) return bounds;
  const rate = rateBetween(rates, currency, bounds.currency);
  if (rate === null) return null;
  const least = (shown: Cents): Cents =>
    shown / rate > MAX_CENTS * 2 ? MAX_CENTS * 2 : leastShownAs(shown, rate, bounds.currency);
  const { min, max } = bounds;
  return { min: min && least(min), max: max === null ? null : least(max + 1) - 1, currency };
}

export function filtersInOwnCurrency(filters: Filters, pricing: Pricing): Filters {
  const { min, max } =
    inOwnCurrency({ ...filters, currency: pricing.currency }, pricing) ?? filters;
  return { ...filters, min, max };
}

/** The query with its price terms converted. One without a rate is left out, and added to `ignored`. */
export function queryInOwnCurrency(
  query: Query | null,
  pricing: Pricing,
  ignored: Ignored[] = [],
): Query | null {
  if (query?.type === 'not') {
    const part = queryInOwnCurrency(query.part, pricing, ignored);
    return part && { type: 'not', part };
  }
  if (query?.type === 'and' || query?.type === 'or') {
    const parts = query.parts
      .flatMap((part) => queryInOwnCurrency(part, pricing, ignored) ?? [])
      .flatMap((part) => (part.type === query.type ? part.parts : [part]));
    return parts.length > 1 ? { type: query.type, parts } : (parts[0] ?? null);
  }
  if (!query || !isPriceTerm(query)) return query;

  const asked = boundsOfTerm(query, pricing);
  const own = inOwnCurrency(asked, pricing);
  if (own === asked) return query;
  if (!own) {
    const text = `${asked.currency.toLowerCase()}${query.comparison}${shortAmount(query.value)}`;
    ignored.push({ text, reason: `this site has no exchange rate for ${asked.currency}` });
    return null;
  }
  const compare = (comparison: Comparison, value: Cents | null): Query[] =>
    value === null ? [] : [{ type: 'compare', measure: 'price', comparison, value }];
  const parts = [...compare('>=', own.min), ...compare('<=', own.max)];
  return parts.length > 1 ? { type: 'and', parts } : (parts[0] ?? null);
}
