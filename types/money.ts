import type { Day, PricePoint, Shares } from './card';
import type { Ignored } from './query';

/** An ISO 4217 code, such as `EUR`. */
export type Currency = string;

/** JustTCG's prices belong to TCGplayer's market. */
export const MARKETS = ['tcgplayer', 'cardmarket'] as const;
export type Market = (typeof MARKETS)[number];

export const MARKET_NAMES: Record<Market, string> = {
  tcgplayer: 'TCGplayer',
  cardmarket: 'Cardmarket',
};

export const MARKET_CURRENCIES: Record<Market, Currency> = { tcgplayer: 'USD', cardmarket: 'EUR' };

/** Whose prices a URL asks for, and in which currency. Null is the market's own. */
export interface PriceView {
  market: Market;
  currency: Currency | null;
}

export const DEFAULT_PRICE_VIEW: PriceView = { market: 'tcgplayer', currency: null };

/** The ECB's latest rates, in units for one euro. The euro is among them. */
export interface Rates {
  day: Day;
  perEuro: Readonly<Partial<Record<Currency, number>>>;
}

/** One currency's units for a million euros, day by day. */
export type RateHistory = readonly PricePoint[];

/** How a page's prices are shown. It is what the URL asks for, as far as the site can do that. */
export interface Pricing {
  market: Market;
  currency: Currency;
  rates: Rates | null;
  /** Of the currencies that the page converts between. */
  histories: Readonly<Partial<Record<Currency, RateHistory>>>;
  /** The names of the games that Cardmarket prices here. */
  cardmarketGames: Readonly<Record<string, string>>;
  /** For estimating a played copy. */
  shares: Shares;
  /** The keys that could not be followed, and why. */
  ignored: Ignored[];
}
