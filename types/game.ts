export interface Game {
  /** JustTCG's id. */
  id: string;
  name: string;
}

/** What `lib/games/` knows about one game. */
export interface KnownGame extends Game {
  /** What people type after `game:`. */
  aliases: readonly string[];
  /** The hue of the game's accent colour, in OKLCH degrees. */
  hue: number;
  /** JustTCG is not asked about it, and its id is our own. */
  isUnknownToJustTcg?: boolean;
  tcgcsvCategory?: number;
  /** Its number in Cardmarket's files, and its word in Cardmarket's links. */
  cardmarket?: { number: number; word: string };
  /** Of all its cards, if that is not English. */
  language?: string;
  /** The names of sets that were printed in several languages, but not in English. */
  foreignSets?: RegExp;
  /** TCGplayer's spelling of a rarity, with the one that players use. */
  rarityNames?: Readonly<Record<string, string>>;
  /** Set codes that other programs write, in lower case, with the catalogue's. */
  setCodes?: Readonly<Record<string, string>>;
  /** The names of its main sets from the first on, if lists give a set by its number. */
  numberedSets?: readonly string[];
  /** What lists call any of its sets of promos. */
  promoCodes?: readonly string[];
  /** Its decks name versions that exist only online, so another may stand in for one that is not found. */
  reprintsStandIn?: boolean;
  /** Its name in a link to TCGplayer's Mass Entry, which takes a link without one for Magic. */
  productLine?: string;
}

/** What people call a set, besides the name and code that its source gave it. */
export interface OtherSetNames {
  names: readonly string[];
  codes: readonly string[];
  /** Names that it shares with other sets, such as its series, Sword & Shield. */
  shared: readonly string[];
  /** Codes that mean it only where nothing but a set can stand: MTGO's `IN`, or Lorcana's `001`. */
  listCodes: readonly string[];
}

/** Each is a bit of a stored number, in this order. `special-art` is any art that has no label. */
// prettier-ignore
export const TREATMENTS = [
  'alternate-art', 'full-art', 'extended-art', 'borderless', 'showcase', 'retro', 'manga', 'special',
  'serialized', 'prerelease', 'stamped', 'oversized', 'token', 'art-card', 'unplayable', 'special-art',
] as const;
export type Treatment = (typeof TREATMENTS)[number];
