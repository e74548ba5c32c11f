import { formatDay } from '@/lib/format/days';
import { DEFAULT_SHARES } from '@/types/card';
import { DEFAULT_PRICE_VIEW, MARKET_CURRENCIES } from '@/types/money';
import type { Market, Pricing } from '@/types/money';
import { rateBetween } from './convert';

/** TCGplayer's prices as they are. */
export const IN_DOLLARS: Pricing = {
  ...DEFAULT_PRICE_VIEW,
  currency: 'USD',
  rates: null,
  histories: {},
  cardmarketGames: {},
  shares: DEFAULT_SHARES,
  ignored: [],
};

/** Says how an amount in `from` was converted. Null if it was not. */
export function describeConversion(
  { rates, currency, market }: Pricing,
  from = MARKET_CURRENCIES[market],
): string | null {
  const rate = rateBetween(rates, from, currency);
  if (!rates || rate === null || from === currency) return null;
  const how = [from, currency].includes('EUR') ? 'rate' : 'euro rates';
  return `Converted at 1 ${from} = ${Number(rate.toPrecision(5))} ${currency}, from the European Central Bank’s ${how} of ${formatDay(rates.day)}.`;
}

/** What a file or a terminal must say about its prices. Nothing, if they are TCGplayer's as they are. */
export function notesOnPricing(pricing: Pricing): string[] {
  return [
    ...pricing.ignored.map(({ text, reason }) => `Ignored ${text}: ${reason}.`),
    pricing.market === 'cardmarket' ? 'Trend prices from Cardmarket.' : null,
    describeConversion(pricing),
  ].filter((note) => note !== null);
}

export function hasCardmarket({ cardmarketGames }: Pricing): boolean {
  return Object.keys(cardmarketGames).length > 0;
}

export function otherMarket(market: Market): Market {
  return market === 'tcgplayer' ? 'cardmarket' : 'tcgplayer';
}
