import type { Card, CardSet, Cents, Condition, Day, Offer } from './card';
import type { Game } from './game';
import type { PriceDelay } from './live';

export const MOST_LIST_LINES = 50_000;
export const MOST_LIST_BYTES = 10 * 1024 * 1024;
export const LIST_PAGE_SIZE = 250;

/** The variant that a line asks for. Null where it does not say. */
export interface WantedVariant {
  /** Folded words: `normal`, `foil`, `etched`, `reverse holofoil`, `1st edition`. */
  finish: string | null;
  condition: Condition | null;
  language: string | null;
  /** The line names no finish, and a plain one is only inferred. */
  isFinishImplied?: boolean;
}

/** One way to parse a line. `Ice Tunnel` is a name, or `Ice` in a set called `Tunnel`. */
export interface LineParse extends WantedVariant {
  quantity: number;
  name: string;
  /** Codes or names, all for the one set. */
  sets: readonly string[];
  number: string | null;
  /** A guess is used only if every part of it matches the catalogue. */
  isGuess?: boolean;
}

/** A line of a list that is meant as a card. */
export interface Entry {
  /** In the file, from 1. */
  line: number;
  /** The card as it was written, without its quantity. */
  text: string;
  /** The likeliest first. */
  parses: [LineParse, ...LineParse[]];
  /** `unlabelled` is from a column called just "id", which may be anyone's numbering. */
  ids?: { tcgplayer?: string; scryfall?: string; unlabelled?: string };
  game?: string;
  rarity?: string;
  isProxy?: boolean;
  /** It is a line of text, and not a row of a table. */
  isTyped?: boolean;
  /** Assumptions made while parsing the line, as messages for the visitor. */
  warnings: string[];
}

/** A heading, total, title or comment. */
export interface Skipped {
  line: number;
  text: string;
}

export interface ReadList {
  entries: Entry[];
  skipped: Skipped[];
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

/** The fields of a card that matching needs. It omits the price history to save memory. */
export interface Candidate extends Pick<
  Card,
  'id' | 'game' | 'name' | 'number' | 'rarity' | 'kind'
> {
  /** `keyOf` applied to the name and to the base name. */
  key: string;
  baseKey: string;
  set: Pick<CardSet, 'name' | 'code' | 'released'> & { slug: string };
  scryfall: string | null;
  /** In the order of the price rule. */
  quotes: OfferSummary[];
}

export const LINE_STATUSES = ['matched', 'assumed', 'unpriced', 'not-found'] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

export const STATUS_NAMES: Record<LineStatus, string> = {
  matched: 'Matched',
  assumed: 'Assumed',
  unpriced: 'Unpriced',
  'not-found': 'Not found',
};

export interface PricedLine extends Pick<Entry, 'line' | 'text'> {
  /** The same for lines that are written alike. A visitor's choices are kept under it. */
  key: string;
  quantity: number;
  status: LineStatus;
  card: Omit<Card, 'variants'> | null;
  offer: Offer | null;
  total: Cents | null;
  /** For an unpriced line, its copies at the lowest listing. It is no part of the total. */
  askingTotal: Cents | null;
  /** Why the status is not `matched`. */
  notes: string[];
  /** How many printings there are to choose from. */
  printingCount: number;
  isChosen: boolean;
  /** "Did you mean" names for a line that was not found. */
  suggestions: string[];
}

export interface Totals {
  cents: Cents;
  /** All copies in the list, and the copies included in the total. */
  cards: number;
  pricedCards: number;
  lines: Record<LineStatus, number>;
  /** Over the copies that also had a price a week before their latest. */
  week: { cents: Cents; percent: number; cards: number } | null;
  /** The days of the oldest and the newest price. */
  days: [Day, Day] | null;
  /** The unpriced copies that sellers list, at the lowest listings. */
  asking: { cents: Cents; cards: number } | null;
  /** What the total leaves out, as a sentence. */
  leftOut: string | null;
}

/** The visitor's choices for a list. */
export interface Choices {
  game: string | null;
  /** Card ids, and corrected names, by the key of their line. */
  picks: ReadonlyMap<string, string>;
  names: ReadonlyMap<string, string>;
}

export interface ListView extends Choices {
  show: LineStatus | null;
  page: number;
  /** The line for which the printing chooser is open. */
  choose: number | null;
}

export interface PricedList {
  lines: PricedLine[];
  skipped: Skipped[];
  totals: Totals;
  /** The game that most lines belong to. */
  game: Game | null;
}

/** A list as sent between pages: plain text if it fits a link, else packed in a field. */
export type ListPayload = { cards: string } | { packed: string; fileName: string | null };

export interface PrintingChoice extends Pick<Candidate, 'id' | 'name' | 'set' | 'number'> {
  variant: string | null;
  cents: Cents | null;
  /** The day of a price that is far older than the other printings'. */
  lastSeen: Day | null;
  isOrdinary: boolean;
}

/** One page of a priced list. */
export interface ListPage extends PricedList {
  payload: ListPayload;
  lastPage: number;
  choosing: { line: PricedLine; printings: PrintingChoice[] } | null;
}

/** Why a list cannot be priced at all, in words that say what to do. */
export interface ListProblem {
  message: string;
  /** For HTTP. */
  status: number;
}

/** Everything that `/list` shows. */
export interface ListAnswer {
  /** The content of the form's text box. */
  text: string;
  games: Game[];
  view: ListView;
  /** A `game` in the URL that this site does not know. */
  ignoredGame: string | null;
  problem: ListProblem | null;
  priced: ListPage | null;
  delay: PriceDelay | null;
}
