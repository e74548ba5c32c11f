// What someone says about a card, and how well a card of the catalogue fits that.
import type { Card, CardSet, Cents, Condition, Day } from './card';
import type { Fact } from './facts';
import type { Treatment } from './game';
import type { ShelfFacet } from './search';

export type Edition = '1st edition' | 'unlimited' | 'limited';

/** The variant that a description asks for. Null where it does not say. */
export interface WantedVariant {
  /** Folded words: `normal`, `foil`, `etched`, `reverse holofoil`. */
  finish: string | null;
  edition: Edition | null;
  condition: Condition | null;
  language: string | null;
  /** No finish is named, and a plain one is only inferred. */
  isFinishImplied?: boolean;
}

/** A search or a typed line has only `text`. A table's row fills the rest from its columns. */
export interface CardDescription {
  /** The name, and whatever else was written with it. */
  text: string;
  /** A number before the text. It counts copies, unless the card explains it: `99 Puppies`. */
  count?: string;
  /** Codes or names, all for the one set. */
  sets?: readonly string[];
  number?: string | null;
  rarity?: string;
  /** The id of the only game whose cards may be taken. */
  game?: string | null;
  variant?: WantedVariant;
  /** `unlabelled` is from a column called just "id", which may be anyone's numbering. */
  ids?: Partial<
    Record<'tcgplayer' | 'scryfall' | 'unlabelled' | 'cardmarket' | 'passcode', string>
  >;
}

/** A stretch of a text, from one character's place up to another's. */
export interface Stretch {
  start: number;
  end: number;
}

/** A word, a number or an amount. A table's cell other than the name is one word. */
export interface Word extends Stretch {
  text: string;
  key: string;
  from: 'text' | 'brackets' | 'count' | 'cell';
}

/** A collector number in parts, each as a `numberKey`. */
export interface CardNumber {
  whole: string;
  /** Before the slash. */
  own: string;
  /** After it: the size of the set. */
  size: string | null;
  /** What begins a number such as `OP01-016`, and what follows that. */
  code: { set: string; rest: string } | null;
  /** Riftbound's signed `301*` is another card than `301`. */
  isStarred: boolean;
}

/** Words that name some values of a facet. `values` is empty if the catalogue has no such cards. */
export interface FacetMeaning<Facet extends ShelfFacet = ShelfFacet> {
  type: Facet;
  values: readonly string[];
  label: string;
  /** What a printing, a condition, a language or `sealed` asks for. */
  variant?: Partial<WantedVariant>;
  /** These sets only share the words, as a series or a gallery's parent. */
  isShared?: boolean;
}

/** What some words may mean, besides being a part of a name. */
export type Meaning =
  | { [Facet in ShelfFacet]: FacetMeaning<Facet> }[ShelfFacet]
  /** `sets` are those of the code that it begins with. */
  | { type: 'number'; number: CardNumber; sets: readonly string[]; language?: string }
  | { type: 'year'; year: number }
  /** Something printed on the card, such as its hit points. */
  | { type: 'fact'; fact: Fact; value: string; label: string }
  | { type: 'price'; min: number | null; max: number | null; unit?: string }
  | { type: 'treatment'; treatment: Treatment }
  /** Other words for the same thing, such as the name behind a nickname. */
  | { type: 'synonym'; by: string }
  | { type: 'grade'; grade: string }
  | { type: 'not-the-card'; kind: 'imitation' | 'lot' | 'accessory' }
  | { type: 'count' }
  | { type: 'filler' };

/** Some words with a meaning. A weak one is often meant as plain words, like `rainbow` or `2012`. */
export type Clue = Meaning & Stretch & { words: readonly Word[]; isWeak: boolean };

export type ClueOf<Type extends Clue['type']> = Extract<Clue, { type: Type }>;

/** A description as words, with every way to read them. Its clues may overlap. */
export interface Wording {
  text: string;
  words: readonly Word[];
  /** The strong ones first, and among them the longest. */
  clues: readonly Clue[];
  /** The runs of words that may be a name, by their key. */
  runs: ReadonlyMap<string, readonly Word[]>;
}

/** An offer without its price history. The finish and language may be names or slugs. */
export interface OfferSummary {
  /** The finish, such as Foil or Normal. Sources call it "printing". */
  printing: string;
  condition: Condition;
  language: string;
  cents: Cents | null;
  day: Day | null;
  isCurrent: boolean;
  /** The lowest listing, where there is no price. */
  asking: Cents | null;
}

/** The fields of a card that identifying needs. It omits the price history to save memory. */
export interface Candidate extends Pick<
  Card,
  'id' | 'game' | 'name' | 'number' | 'rarity' | 'kind'
> {
  /** `keyOf` applied to the name and to the base name. */
  key: string;
  baseKey: string;
  set: Pick<CardSet, 'name' | 'code' | 'released'> & { slug: string };
  treatments: readonly Treatment[];
  scryfall: string | null;
  /** TCGplayer's offers, in the order of the price rule. They tell which finishes were printed. */
  quotes: OfferSummary[];
  /** Cardmarket's offers, if they were asked for. */
  cardmarket?: OfferSummary[];
}

/** Words that say something else than the card is. A `name` is another card's, and a `spelling` has a typo. */
export type Contradiction = Clue | { type: 'name' | 'spelling'; words: readonly Word[] };

/** How much of a card's name a description has. */
export interface NameMatch {
  has: 'whole' | 'part' | 'none';
  words: readonly Word[];
  misspelt: readonly Word[];
  /** How many of those words can be nothing else, less the name's words that are missing. */
  evidence: number;
  letters: number;
  penalty: number;
}

/** One card, compared with a description. */
export interface Fit {
  card: Candidate;
  /** The words that are true of it. Those that say nothing about any card are in none of these three. */
  explains: Word[];
  contradicts: Contradiction[];
  leftOver: Word[];
  /** The clues that hold for it, or that were passed over. */
  clues: Clue[];
  variant: WantedVariant;
  name: NameMatch;
  /** A `code` is like `OP01-016`, and a `full` number like `4/102` or `TG13`. */
  number: 'code' | 'full' | 'plain' | 'none';
  /** `loose` if only some words of its name are given. */
  set: 'named' | 'loose' | 'none';
  /** The description asks for a treatment of it, or for what its name has in brackets. */
  qualifiers: 'all' | 'likely' | 'some' | 'none';
  /** The sum of its penalties for what the description says, and for what it does not ask for. */
  misfit: number;
  unasked: number;
  /** For a name alone, what `unasked` would add. It only breaks a tie, so that a price comes first. */
  extras: number;
  /** It is a token, an oversized card or the like, and none was asked for. */
  isOdd: boolean;
}

export interface Identification {
  wording: Wording;
  /** The cards that the description may be about, the best first. */
  fits: Fit[];
  /** Cards that share words or a number with it, and fit too badly to be offered. The best first. */
  rejected: Fit[];
  isById: boolean;
  /** The nicknames and initials that were spelled out, at their places in the description's own text. */
  synonyms: readonly Clue[];
}
