// A list with its cards found and priced.
import type { Card, Cents, Day, Offer, PricePoint } from './card';
import type { Range } from './chart';
import type { Game } from './game';
import type { Candidate } from './identify';
import type { Entry, ReadChoices, ReadList } from './list-file';
import type { PriceDelay } from './live';
import type { Currency, Pricing, PriceView } from './money';
import { keysOf } from './search';

export const LIST_PAGE_SIZE = 250;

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
  /** Its one note is that it names no printing, as most lines of a deck do not. */
  hasOnlyUsualNote: boolean;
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
