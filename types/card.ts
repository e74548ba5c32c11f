import type { Facts } from './facts';
import type { Currency, Market } from './money';

/** Hundredths of a currency, as an integer: of the market's own, unless a `currency` beside it says otherwise. */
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

export const PLAYED_CONDITIONS = ['lp', 'mp', 'hp', 'dmg'] as const;
export type PlayedCondition = (typeof PLAYED_CONDITIONS)[number];

export function isPlayed(condition: string | null | undefined): condition is PlayedCondition {
  return PLAYED_CONDITIONS.some((played) => played === condition);
}

/** What each condition is worth, in percent of Near Mint. */
export type Shares = Record<PlayedCondition, number>;
/** The medians and the quartiles of real prices by condition. docs/conditions.md has the figures. */
export const DEFAULT_SHARES: Shares = { lp: 82, mp: 65, hp: 50, dmg: 45 };
export const SHARE_RANGES: Record<PlayedCondition, [low: number, high: number]> = {
  lp: [63, 94],
  mp: [50, 80],
  hp: [40, 68],
  dmg: [28, 61],
};

/** What a copy's worth rests on: its owner's word, a price for its condition, its printing's price, or a share of that. */
export type PriceBasis = 'own' | 'condition' | 'market' | 'estimate';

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

/** What sellers ask on TCGplayer: the lowest listing, and the middle one. Nobody need have paid it. */
export interface Asking {
  day: Day;
  low: Cents;
  mid: Cents | null;
  currency?: Currency;
}

/** One source's price series for one printing, condition and language of a card. */
export interface Variant {
  printing: string;
  /** Null for a market price, which is not broken down by condition. */
  condition: Condition | null;
  language: string;
  /** Whose price this is: `tcgplayer`, `justtcg`, `tcgtracking`, `cardmarket`, `demo`. */
  source: string;
  /** Oldest first, one point a day at most. */
  prices: readonly PricePoint[];
  asking?: Asking;
}

/** What a set was called before it was renamed. */
export interface SetAlias {
  name: string;
  code: string | null;
  slug: string;
}

export interface CardSet {
  name: string;
  code: string | null;
  released: Day | null;
  /** JustTCG's id for the set, where it is known. */
  justtcgId?: string;
  /** TCGplayer's group id, where it is known. */
  tcgplayerId?: string;
  /** Its value in a URL, if another set has the one that its name gives. See `setSlugOf`. */
  slug?: string;
  /** Only snapshots carry these. */
  aliases?: readonly SetAlias[];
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
  /** Sold before its release. A source that does not know leaves this and the next out. */
  isPresale?: boolean;
  /** False if TCGplayer has no picture of it. */
  hasPicture?: boolean;
  ids: { tcgplayer?: string; scryfall?: string; justtcg?: string };
  /** Earlier addresses, which redirect to `id`. Only snapshots carry these. */
  formerIds?: readonly string[];
  facts?: Facts;
  /** TCGplayer's market, in US cents. */
  variants: readonly Variant[];
  /** Kept apart, so that nothing can take its euro cents for dollars. See `inMarket`. */
  cardmarket?: { id: string; variants: readonly Variant[] };
}

/** One card's ids at the two markets. Null says that a card without a TCGplayer id has this product. */
export type IdPair = readonly [tcgplayer: string | null, cardmarket: string];

/** One day of Cardmarket's trend prices for a game, in euro cents, by its product ids. */
export interface PriceGuide {
  game: string;
  day: Day;
  trends: ReadonlyMap<string, { plain: Cents | null; foil: Cents | null }>;
}

/** Another record of a market's prices for one finish of a product, by TCGplayer's id. */
export interface PastPrices {
  product: string;
  market: Market;
  isFoil: boolean;
  prices: readonly PricePoint[];
}

/** One day's prices for played copies of a set's products, by TCGplayer's ids. */
export interface PlayedPrices {
  groupId: string;
  day: Day;
  rows: readonly {
    product: string;
    printing: string;
    condition: Condition;
    language: string;
    cents: Cents;
  }[];
}

/** Enough of a card to ask a service for its prices. */
export type CardRef = Pick<Card, 'id' | 'ids'>;

/** A card as a source gives it, which may leave the kind open. */
export type IncomingCard = Omit<Card, 'kind'> & { kind: Kind | null };

export interface Price {
  cents: Cents;
  day: Day;
  /** False for a price that is over 30 days older than the newest word on its card. */
  isCurrent: boolean;
  /** Percent since a week before `day`. Null without a point about then, or if it is not current. */
  weekChange: number | null;
  /** Missing for US dollars. */
  currency?: Currency;
  /** It is a share of a better copy's price. */
  isEstimate?: true;
}

/** A variant with its latest price. */
export interface Offer {
  variant: Variant;
  /** The condition that it counts as: a market price is Near Mint, or Sealed. */
  condition: Condition;
  price: Price | null;
  /** The current listings of its printing, condition and language, from whichever source. */
  asking: Asking | null;
}

/** The offers of one printing, condition and language. The first one's price counts. */
export type OfferGroup = [Offer, ...Offer[]];
