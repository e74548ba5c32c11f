/** US cents, as an integer. */
export type Cents = number;

/** A UTC day, counted from 1970-01-01. */
export type Day = number;

/** Best first: the price rule prefers the earlier. */
export const CONDITIONS = ['sealed', 'nm', 'lp', 'mp', 'hp', 'dmg'] as const;
export type Condition = (typeof CONDITIONS)[number];

export const CONDITION_NAMES: Record<Condition, string> = {
  sealed: 'Sealed',
  nm: 'Near Mint',
  lp: 'Lightly Played',
  mp: 'Moderately Played',
  hp: 'Heavily Played',
  dmg: 'Damaged',
};

export const KINDS = ['single', 'sealed'] as const;
export type Kind = (typeof KINDS)[number];

export const KIND_NAMES: Record<Kind, string> = {
  single: 'Single cards',
  sealed: 'Sealed products',
};

/** The most that a price may be. Anything dearer is taken for a fault in the data. */
export const MAX_CENTS: Cents = 2_000_000_000;

/** Zero cents says that from this day on the source had no price. */
export type PricePoint = readonly [day: Day, cents: Cents];

export interface Variant {
  printing: string;
  /** Null for a market price, which is not broken down by condition. */
  condition: Condition | null;
  language: string;
  /** Whose price this is: `tcgplayer`, `justtcg`, `demo`. */
  source: string;
  /** Oldest first, one point a day at most. */
  prices: readonly PricePoint[];
}

export interface CardSet {
  name: string;
  code: string | null;
  released: Day | null;
  /** JustTCG's id for the set, where it is known. */
  justtcgId?: string;
}

/** One printed card or sealed product. */
export interface Card {
  /** The TCGplayer product id where there is one, else a slug from the source's own key. */
  id: string;
  game: string;
  /** The source's name for the game, which matters only for one outside `KNOWN_GAMES`. */
  gameName?: string;
  name: string;
  set: CardSet;
  number: string | null;
  rarity: string | null;
  kind: Kind;
  ids: { tcgplayer?: string; scryfall?: string; justtcg?: string };
  variants: readonly Variant[];
}

export interface Price {
  cents: Cents;
  day: Day;
  /** Percent since a week before `day`; null when the history has no point about then. */
  weekChange: number | null;
}

/** The variant that stands for one printing, condition and language, and its latest price. */
export interface Offer {
  variant: Variant;
  /** The condition that it counts as: a market price is Near Mint, or Sealed. */
  condition: Condition;
  price: Price | null;
}
