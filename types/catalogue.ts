import type { CardSet, Cents, Day } from './card';
import type { Game } from './game';
import type { StatOrder } from './query';
import type { FactFacet, ShelfFacet } from './search';

export interface SetSummary extends CardSet {
  /** Its value in a URL. */
  slug: string;
  game: string;
  cards: number;
  /** The sum of its single cards' prices. */
  value: Cents;
}

export interface GameSummary extends Game {
  cards: number;
  /** The day of its typical latest price, or null if it has no prices. */
  pricedOn: Day | null;
}

/** What the catalogue holds, in outline. */
export interface Overview {
  cards: number;
  /** The largest first. Games that JustTCG lists are here even without cards. */
  games: GameSummary[];
  /** The newest first. */
  sets: SetSummary[];
}

/** One game's part of the page of sets. */
export interface GameSets {
  game: GameSummary;
  total: number;
  unshown: number;
  /** The latest first. A null year holds the sets without a date. */
  years: { year: number | null; sets: SetSummary[] }[];
}

/** What the search index knows of a card, for searching and sorting in memory. */
export interface IndexedCard extends Record<StatOrder['stat'], number | null> {
  key: number;
  id: string;
  setId: number;
  /** Folded. */
  name: string;
  numberOrder: string | null;
  rules: number | null;
  /** Those of its first offer. */
  facets: Record<ShelfFacet, string | null>;
  profile: Record<FactFacet, readonly string[]> | undefined;
}
