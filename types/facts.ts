/** One side or half of a card. Most cards have one. */
export interface CardFace {
  /** Only where the card has several. */
  name?: string;
  /** All that says what it is, as one line: `Legendary Creature — Elf Druid`. */
  type: string;
  text?: string;
  /** In the game's own words. Empty for a colourless card, and missing if unknown. */
  colors?: readonly string[];
  /** Magic's symbols: `{2}{R}`. */
  mana?: string;
  /** As printed, such as `3`, `X` or `1+*`. */
  stats?: Readonly<Partial<Record<Stat, string>>>;
}

/** By the name of each stat, its label. */
export const STAT_NAMES = {
  cost: 'Cost',
  power: 'Power',
  toughness: 'Toughness',
  loyalty: 'Loyalty',
  hp: 'HP',
  retreat: 'Retreat cost',
  attack: 'ATK',
  defense: 'Defense',
  level: 'Level',
  link: 'Link rating',
  pitch: 'Pitch',
  life: 'Life',
  counter: 'Counter',
  strength: 'Strength',
  willpower: 'Willpower',
  lore: 'Lore',
  might: 'Might',
};
export type Stat = keyof typeof STAT_NAMES;

/** Facts that are a list of words, with their labels. */
export const LIST_NAMES = {
  identity: 'Colour identity',
  produces: 'Produces',
  keyword: 'Keywords',
  stage: 'Stage',
  archetype: 'Archetype',
  legal: 'Legal in',
  banned: 'Banned in',
  restricted: 'Restricted in',
  passcode: 'Passcode',
  oracleid: 'Oracle id',
  is: 'Is',
};
export type ListFact = keyof typeof LIST_NAMES;

/** What every version of a card shares. */
export interface Rules {
  faces: readonly CardFace[];
  lists?: Readonly<Partial<Record<ListFact, readonly string[]>>>;
}

/** What belongs to one version of a card. */
export interface VersionFacts {
  artist?: string;
  flavor?: string;
  /** Each as it is searched for: `is:promo`, `frame:2003`. */
  traits?: readonly string[];
}

export interface Facts extends Rules, VersionFacts {
  /** `scryfall` and `ygoprodeck` stand over any other. */
  source: string;
}

/** Facts from a source that has no cards of its own, and what to know their card by. */
export interface FactLink {
  game: string;
  /** A TCGplayer or Scryfall id, or the key of a number or a name. */
  by: 'tcgplayer' | 'scryfall' | 'number' | 'name';
  value: string;
  /** The card's name at that source. */
  name: string;
  facts: Facts;
  scryfallId?: string;
  /** Scryfall's set code and number. See `placeKey`. */
  place?: string;
}

/** The facts that are searched by comparing values. `body` is a face's power and toughness together. */
export type ValueFact = Stat | ListFact | 'type' | 'color' | 'mana' | 'body';
/** The facts that are searched for a piece of text. */
export type TextFact = 'text' | 'fulltext' | 'artist' | 'flavor' | 'traits';
export type Fact = ValueFact | TextFact;
