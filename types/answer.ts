import type { Card, Day, OfferGroup } from './card';
import type { GameSets, GameSummary, Overview } from './catalogue';
import type { Game } from './game';
import type { PriceDelay, UnfetchedMatches } from './live';
import type { Pricing } from './money';
import type { Ignored } from './query';
import type { Listing, Results, Search } from './search';

/** One filter of a search in words, and the change that removes it. */
export interface FilterRemoval {
  label: string;
  change: Partial<Search>;
}

/** Dropping this filter would give this many cards. */
export interface FilterToDrop extends FilterRemoval {
  count: number;
}

/** Some words of the text that were read as more than a name. */
export interface WordsRead {
  /** What they were taken to mean, such as `Printing: Reverse holofoil`. */
  label: string;
  /** The text without them. */
  without: string;
  /** The change that makes them a filter of the panel, if there is one for them. */
  asFilter: Partial<Search> | null;
}

export interface Understood {
  read: WordsRead[];
  /** Filler, as it was typed. */
  passedOver: string[];
  /** One of those words says that the card is worn. */
  isWearPassedOver: boolean;
  /** The site whose address was pasted. */
  address: string | null;
  /** A grade such as `PSA 10`, and where to see what such copies sold for. */
  graded: { grade: string; soldUrl: string } | null;
}

/** How the first of the closest cards differs from the search. */
export interface Guess {
  /** The words that it does not explain. */
  lacking: string[];
  /** A sentence for each thing that the search says, and that is not true of it. */
  differences: string[];
  /** The search is about an imitation of it, a lot or an accessory. */
  isNotTheCard: boolean;
}

/** A game none of whose cards has a weekly change yet. */
export interface AwaitedTrends extends Game {
  /** The day by which it will, if its prices come daily. */
  start: Day;
}

/** Everything that the results page shows. */
export interface Answer extends Results {
  pricing: Pricing;
  /** Parts of the text that were not used. */
  ignored: Ignored[];
  /** The text that was searched instead, because nothing matched the words as typed. */
  corrected: string | null;
  understood: Understood | null;
  /** If no card fits every word, the results are the closest. */
  guess: Guess | null;
  /** The URL's search, with what `order:` and `unique:` in its text have changed. */
  searched: Search;
  isOrderedByText: boolean;
  /** What the one game of the results calls its colours. */
  colorName: string;
  /** Games that lack a fact which the search asks for, each with the source that brings it. */
  unsynced: { game: string; source: string }[];
  /** Games that a sort by change leaves out. */
  awaitedTrends: AwaitedTrends[];
  filtersToDrop: FilterToDrop[];
  delay: PriceDelay | null;
  unfetched: UnfetchedMatches | null;
}

export interface Movers {
  listings: Listing[];
  /** The earliest and the latest day on which their weeks end. */
  ends: [Day, Day];
  /** The search that lists them all. */
  search: Partial<Search>;
}

export interface Home extends Overview {
  pricing: Pricing;
  gainers: Movers | null;
  losers: Movers | null;
  awaitedTrends: AwaitedTrends[];
  /** Searches that find something in this catalogue. */
  examples: string[];
  delay: PriceDelay | null;
}

export interface SetsAnswer {
  pricing: Pricing;
  games: GameSummary[];
  shown: GameSets[];
  delay: PriceDelay | null;
}

export interface CardDetail {
  card: Card;
  gameName: string;
  /** Every series, in the order of the price rule, so the very first is the card's price. */
  offers: OfferGroup[];
  /** The same for the other market, in the same currency if there are rates. */
  otherOffers: OfferGroup[];
  pricing: Pricing;
  /** The dearest of its other versions, and how many there are in all. */
  versions: { listings: Listing[]; total: number };
  delay: PriceDelay | null;
}

export interface Suggestion {
  /** The whole text of the box once this is chosen. */
  text: string;
  /** What a set, keyword or value is. Empty for a card's name. */
  description: string;
}

/** The sync that brings the cards, until it has once brought them all. */
export type FirstSync =
  /** Counted in sets. `total` is 0 until they are listed. */
  | { state: 'running'; done: number; total: number }
  /** `retryAt` is in epoch milliseconds, and null if this site does not sync by itself. */
  | { state: 'failed'; reason: string; retryAt: number | null };

/** What stands above every page. */
export interface SiteBanner {
  isDemo: boolean;
  firstSync: FirstSync | null;
  outdatedSince: Day | null;
  /** Sentences for the footer, which name sources. */
  credits: string[];
}
