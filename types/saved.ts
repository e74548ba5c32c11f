import type { Cents } from './card';
import type { Currency, Market } from './money';

export const MAX_SAVED = 200;
export const MAX_SAVED_LISTS = 50;
export const MAX_NAME_LENGTH = 100;

/** A search's number of matches and lowest price. */
export interface Figures {
  total: number;
  /** In the market's own currency, so that a new exchange rate is no change. Null when no match has a price. */
  lowest: Cents | null;
  /** Whether these are the demo's generated prices. */
  sample: boolean;
}

/** The answer of `/api/summary`, whose `lowest` is in the currency that the search asks for. */
export interface Summary extends Figures {
  /** The search in words. */
  title: string;
  /** These three are left out for TCGplayer's prices in dollars. */
  currency?: Currency;
  market?: Market;
  marketLowest?: Cents | null;
}

/** The figures when a search was last opened. */
export interface Baseline extends Figures {
  /** ISO 8601, UTC. */
  openedAt: string;
}

export interface SavedFields {
  /** A canonical query string, without its `?`. Never a URL, so it cannot lead off the site. */
  query: string;
  name: string;
  /** ISO 8601, UTC. */
  savedAt: string;
}

export interface SavedSearch extends SavedFields {
  /** What its storage keys end in. */
  id: string;
  baseline: Baseline | null;
}

/** The search that a page of results shows. */
export interface ShownSearch {
  query: string;
  title: string;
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
  currency: Currency;
  market: Market;
}

export interface ListBaseline extends ListFigures {
  openedAt: string;
}

/** Its `query` holds the fields of the list's form: the list itself, and the visitor's choices. */
export interface SavedList extends SavedFields {
  /** The same for the same list under the same choices. */
  id: string;
  baseline: ListBaseline | null;
}

/** One key of the browser's storage, with its text untouched. */
export type RawRecord = readonly [key: string, text: string];

export interface Collection {
  /** The latest saved first. */
  searches: SavedSearch[];
  damaged: RawRecord[];
  /** Written in a later version of the format. */
  newer: RawRecord[];
}

/** Why a change was not stored. */
export type SaveFailure = 'blocked' | 'full' | 'newer' | 'limit' | 'gone';
