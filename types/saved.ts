// What the server tells the code that saves. The stored records' types come from lib/saved's schemas.
import type { Cents } from './card';
import type { Currency, Market } from './money';

/** The search that a page of results shows. */
export interface ShownSearch {
  query: string;
  title: string;
}

/** The answer of `/api/summary`. */
export interface Summary {
  /** The search in words. */
  title: string;
  total: number;
  /** In the currency that the search asks for. Null when no match has a price. */
  lowest: Cents | null;
  /** Whether these are the demo's generated prices. */
  sample: boolean;
  /** These three are left out for TCGplayer's prices in dollars. */
  currency?: Currency;
  market?: Market;
  marketLowest?: Cents | null;
}

/** A list's total, and how many cards are in it. */
export interface ListFigures {
  /** In the market's own currency, so that a new exchange rate is no change. */
  marketCents: Cents;
  cards: number;
  sample: boolean;
}

/** The answer of `/api/list-summary`. */
export interface ListSummary extends ListFigures {
  cents: Cents;
  /** The part of `cents` that is estimated, if any is. */
  estimated?: Cents;
  currency: Currency;
  market: Market;
}
