// A list with its cards found and priced.
import type { Cents, Day } from './card';
import type { Range } from './chart';
import type { Game } from './game';
import type {
  CardWithoutPrices,
  Holding,
  HoldingTotals,
  ValuedHolding,
  WorthHistory,
} from './holding';
import type { Entry, ReadChoices, ReadList } from './list-file';
import type { PriceDelay } from './live';
import type { Currency, Pricing, PriceView } from './money';
import { keysOf } from './search';

export const LIST_PAGE_SIZE = 250;

/** As `find`, it asks for every card, where the chooser would show only the first. */
export const ALL_CARDS = '*';

export const LINE_STATUSES = ['matched', 'assumed', 'unpriced', 'not-found', 'excluded'] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

export const STATUS_NAMES: Record<LineStatus, string> = {
  matched: 'Matched',
  assumed: 'Assumed',
  unpriced: 'Unpriced',
  'not-found': 'Not found',
  excluded: 'Excluded',
};

/** A line of a list as a holding. It has only ids and short texts, so a long list can be kept. */
export interface IdentifiedLine extends Pick<Entry, 'line' | 'paid' | 'kept' | 'warnings'> {
  /** Names it in a link: the line's number, with its part after a dot if it is not the first. */
  anchor: string;
  /** This line's alone. A pick is kept under it. */
  key: string;
  /** The same for lines that are written alike. A corrected name is kept under it, as are older links' picks. */
  sharedKey: string;
  holding: Holding;
  /** The only game that it may be of, if there is one. */
  game: string | null;
  /** A card of its name, by which the others are found. */
  namesakeId: string | null;
  /** How many printings the cards of its name have in all. */
  choiceCount: number;
  isChosen: boolean;
  /** It gives a name alone, and got the cheapest ordinary card. */
  isUsualChoice: boolean;
  /** If no card was found: the words taken for its name, and the name of its number's card. */
  missed?: { name: string; atNumber?: string };
}

export interface PricedLine
  extends
    ValuedHolding,
    Pick<Entry, 'line' | 'text' | 'quantity'>,
    Pick<IdentifiedLine, 'anchor' | 'key' | 'sharedKey' | 'choiceCount' | 'isChosen'> {
  /** Its one note is that it names no set, as most lines of a deck do not. */
  hasOnlyUsualNote: boolean;
  /** "Did you mean" names for a line that was not found. */
  suggestions: string[];
}

export interface Totals extends Omit<HoldingTotals, 'counts'> {
  lines: HoldingTotals['counts'];
  /** What the total leaves out, as a sentence. */
  leftOut: string | null;
}

/** The visitor's choices for a list. */
export interface Choices extends ReadChoices {
  game: string | null;
  /** Picks, such as `42382` or `42382/holofoil`, and corrected names, by a key of their line. */
  picks: ReadonlyMap<string, string>;
  names: ReadonlyMap<string, string>;
  /** Of the amounts paid that name none. Null is the currency that is shown. */
  paidCurrency: Currency | null;
  /** As in the URL: `82,65,50,45`. */
  shares: string;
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
  /** The id under which the server keeps the list, if that is not in the link. */
  upload: string | null;
  range: Range;
  sort: ListSort;
  show: LineStatus | null;
  page: number;
  /** The line for which the chooser is open. */
  choose: string | null;
  /** The words that narrow the chooser's cards, or `ALL_CARDS`. */
  find: string;
}

export interface IdentifiedList extends Pick<ReadList, 'skipped' | 'columns' | 'sheets'> {
  lines: readonly IdentifiedLine[];
  /** The game that most lines belong to. */
  game: Game | null;
}

export interface PricedList extends Omit<IdentifiedList, 'lines'> {
  lines: PricedLine[];
  totals: Totals;
}

/** A list's content, as a browser saves it: plain text if it is in the link, else packed. */
export type ListPayload = { cards: string } | { packed: string; fileName: string | null };

export interface PrintingPrice {
  /** Null for a card of which no printing is known. */
  name: string | null;
  pick: string;
  cents: Cents | null;
  isEstimate: boolean;
  /** The day of a price that is far older than the other cards'. */
  lastSeen: Day | null;
  isInList: boolean;
}

export interface CardChoice {
  card: CardWithoutPrices;
  isOrdinary: boolean;
  printings: PrintingPrice[];
}

export interface Chooser {
  line: PricedLine;
  cards: CardChoice[];
  /** How many cards have the line's name, and how many of those have the words to find. */
  total: number;
  found: number;
}

/** One page of a priced list. */
export interface ListPage extends PricedList {
  /** The same for the same list under the same choices. */
  id: string;
  history: WorthHistory | null;
  /** Some amount paid names no currency. */
  hasBareAmounts: boolean;
  payload: ListPayload;
  lastPage: number;
  /** One for each game. `products` is how many of the `of` different cards fit in the link. */
  buyLinks: { game: string; href: string; products: number; of: number }[];
  choosing: Chooser | null;
}

/** Why a list cannot be priced at all, in words that say what to do. */
export interface ListProblem {
  message: string;
  /** For HTTP. */
  status: number;
  /** A workbook's sheets, if another of them may do. */
  sheets?: ReadList['sheets'];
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
