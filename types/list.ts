import type { Card, CardSet, Cents, Condition, Day, Offer, PricePoint } from './card';
import type { Range } from './chart';
import type { Game } from './game';
import type { PriceDelay } from './live';
import type { Currency, Pricing, PriceView } from './money';
import type { Meaning } from './query';
import { keysOf } from './search';

export const MOST_LIST_LINES = 50_000;
export const MOST_LIST_BYTES = 10 * 1024 * 1024;
export const MOST_UNPACKED_BYTES = 64 * 1024 * 1024;
export const LIST_PAGE_SIZE = 250;

export type Edition = '1st edition' | 'unlimited' | 'limited';

/** The variant that a line asks for. Null where it does not say. */
export interface WantedVariant {
  /** Folded words: `normal`, `foil`, `etched`, `reverse holofoil`. */
  finish: string | null;
  edition: Edition | null;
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
  /** The set has no brackets, so it may be a word of a name that the catalogue lacks. */
  isSetBare?: boolean;
}

/** A line of a list that is meant as a card. */
export interface Entry {
  /** In the file, from 1. */
  line: number;
  /** Counts from 1 where a line has several cards, such as its plain and its foil copies. */
  part?: number;
  /** The card as it was written, without its quantity. */
  text: string;
  /** The likeliest first. */
  parses: [LineParse, ...LineParse[]];
  /** `unlabelled` is from a column called just "id", which may be anyone's numbering. */
  ids?: Partial<
    Record<'tcgplayer' | 'scryfall' | 'unlabelled' | 'cardmarket' | 'passcode', string>
  >;
  game?: string;
  rarity?: string;
  isProxy?: boolean;
  /** Other rows name a finish and this one does not, so it is meant as plain. */
  hasBlankFinish?: boolean;
  /** Free text that may hold collectors' words besides the name, and what the row's other cells say. */
  typed?: { words: string; besides: LineParse };
  /** What those words say of the card, besides its set and variant: a year, or alternate art. */
  details?: { words: string; meaning: Meaning }[];
  /** Why it is not in the total, if it is not owned. */
  exclusion?: string;
  /** What one copy cost, as written, and the currency that the file names for it. */
  paid?: { amount: string; currency?: string };
  /** Assumptions made while parsing the line, as messages for the visitor. */
  warnings: string[];
}

/** A heading, total, title or comment. */
export interface Skipped {
  line: number;
  text: string;
}

/** What a table's column can hold, in the order of the menu. The keys are also those of `column=`. */
export const COLUMN_NAMES = {
  name: 'Card name',
  quantity: 'Quantity',
  'foil-quantity': 'Quantity of foils',
  wanted: 'Quantity wanted',
  set: 'Set',
  number: 'Card number',
  finish: 'Finish',
  edition: 'Edition (1st, unlimited)',
  treatment: 'Treatment or version',
  pitch: 'Pitch',
  rarity: 'Rarity',
  condition: 'Condition',
  grade: 'Grade',
  language: 'Language',
  game: 'Game',
  section: 'Board or wish list',
  proxy: 'Proxy',
  altered: 'Signed or altered',
  playset: 'Playset of four',
  paid: 'Price paid',
  currency: 'Currency paid in',
  tcgplayer: 'TCGplayer id',
  scryfall: 'Scryfall id',
  cardmarket: 'Cardmarket id',
  passcode: 'Passcode',
  id: 'Any other id',
  ignore: 'Not read',
};
export type ColumnType = keyof typeof COLUMN_NAMES;
export const COLUMN_TYPES = keysOf(COLUMN_NAMES);

/** A table's column, and how it was read. */
export interface Column {
  index: number;
  heading: string;
  type: ColumnType;
  by: 'heading' | 'values' | 'choice';
  /** Its first few different values. */
  samples: string[];
  /** It was not read, though it looks like counts. */
  mayBeCount: boolean;
}

/** How the visitor wants a file read. */
export interface ReadChoices {
  /** By the column's number from 1, or by its heading. */
  columns: ReadonlyMap<string, ColumnType>;
  /** A workbook's sheet, by its name or its number from 1. */
  sheet: string | null;
}

export interface ReadList {
  entries: Entry[];
  skipped: Skipped[];
  columns?: Column[];
  sheets?: { names: string[]; chosen: string };
  /** The one game that this format is for. */
  game?: string;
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
  /** TCGplayer's offers, in the order of the price rule. They tell which finishes were printed. */
  quotes: OfferSummary[];
  /** Cardmarket's offers, if they were asked for. */
  cardmarket?: OfferSummary[];
}

export const LINE_STATUSES = ['matched', 'assumed', 'unpriced', 'not-found', 'excluded'] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

export const STATUS_NAMES: Record<LineStatus, string> = {
  matched: 'Matched',
  assumed: 'Assumed',
  unpriced: 'Unpriced',
  'not-found': 'Not found',
  excluded: 'Excluded',
};

/** What the file says that one copy cost. */
export interface Paid {
  /** In the page's currency. Null if it is unreadable, or there is no rate for the one that it was paid in. */
  cents: Cents | null;
  /** Null if the file names none. */
  paidIn: string | null;
}

export interface PricedLine extends Pick<Entry, 'line' | 'text'> {
  /** Names it in a link: the line's number, with its part after a dot if it is not the first. */
  anchor: string;
  /** The same for lines that are written alike. A visitor's choices are kept under it. */
  key: string;
  quantity: number;
  status: LineStatus;
  card: Omit<Card, 'variants' | 'cardmarket'> | null;
  offer: Offer | null;
  total: Cents | null;
  /** For an unpriced line, its copies at the lowest listing. It is no part of the total. */
  askingTotal: Cents | null;
  /** For an excluded line, what its copies would cost. */
  excludedTotal: Cents | null;
  /** Its total in the market's own currency, now and a week before. Null where there is no price. */
  own: { now: Cents; weekBefore: Cents | null } | null;
  /** Its total in the other market. Null if that has no price for it, or if the site has one market. */
  otherTotal: Cents | null;
  paid: Paid | null;
  /** Its total less what it cost. Null unless both are known. */
  gain: Cents | null;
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
  currency: Currency;
  /** The same total in the market's own currency. */
  marketCents: Cents;
  /** All owned copies, and the copies included in the total. */
  cards: number;
  pricedCards: number;
  lines: Record<LineStatus, number>;
  /** Over the copies that also had a price a week before their latest. */
  week: { cents: Cents; percent: number; cards: number } | null;
  /** The days of the oldest and the newest price. */
  days: [Day, Day] | null;
  /** The unpriced copies that sellers list, at the lowest listings. */
  asking: { cents: Cents; cards: number } | null;
  /** The copies that are wanted or only considered, and what they would cost. */
  excluded: { cents: Cents; cards: number } | null;
  /** The same lines in the other market. Null if the site has one market. */
  other: { cents: Cents; currency: Currency; cards: number } | null;
  /** Over the priced copies whose cost the file gives. */
  gain: { paid: Cents; worth: Cents; cards: number; notes: string[] } | null;
  /** What the total leaves out, as a sentence. */
  leftOut: string | null;
}

/** The visitor's choices for a list. */
export interface Choices extends ReadChoices {
  game: string | null;
  /** Card ids, and corrected names, by the key of their line. */
  picks: ReadonlyMap<string, string>;
  names: ReadonlyMap<string, string>;
}

export const LIST_SORT_NAMES = {
  line: 'As listed',
  value: 'Highest value',
  gainers: '7-day gainers',
  losers: '7-day losers',
};
export type ListSort = keyof typeof LIST_SORT_NAMES;
export const LIST_SORTS = keysOf(LIST_SORT_NAMES);

export interface ListView extends Choices, PriceView {
  range: Range;
  sort: ListSort;
  show: LineStatus | null;
  page: number;
  /** The line for which the printing chooser is open. */
  choose: string | null;
}

export interface PricedList extends Pick<ReadList, 'skipped' | 'columns' | 'sheets'> {
  lines: PricedLine[];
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

/** A list's total over time, for the lines whose prices reach back to its first day. */
export interface ListHistory {
  totals: PricePoint[];
  /** What those lines are worth today, and how many copies they have. */
  covered: { cents: Cents; cards: number };
  /** The lines that changed it most, the largest change first. */
  movers: { id: string; name: string; detail: string; cents: Cents; percent: number }[];
}

/** One page of a priced list. */
export interface ListPage extends PricedList {
  /** The same for the same list under the same choices. */
  id: string;
  history: ListHistory | null;
  payload: ListPayload;
  lastPage: number;
  /** One for each game. `products` is how many of the `of` different cards fit in the link. */
  buyLinks: { game: string; href: string; products: number; of: number }[];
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
  pricing: Pricing;
  /** A `game` in the URL that this site does not know. */
  ignoredGame: string | null;
  problem: ListProblem | null;
  priced: ListPage | null;
  delay: PriceDelay | null;
}

/** The note on most lines of a deck. The page says it once. */
export function noPrintingNamed(chosen = 'cheapest ordinary one'): string {
  return `No printing is named, so this is the ${chosen}.`;
}
