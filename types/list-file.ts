// A list as it was read from a text or a file, before its cards are found.
import type { CardDescription } from './identify';
import { keysOf } from './search';

export const MOST_LIST_LINES = 50_000;
export const MOST_LIST_BYTES = 10 * 1024 * 1024;
export const MOST_UNPACKED_BYTES = 64 * 1024 * 1024;

/** A price paid, as it was written. */
export interface WrittenPaid extends Pick<Column, 'decimals'> {
  amount: string;
  /** What the file names for it besides the amount's own sign. */
  currency?: string;
  /** How many copies it bought. */
  copies: number;
}

/** A line of a list that is meant as a card. */
export interface Entry {
  /** In the file, from 1. */
  line: number;
  /** Counts from 1 where a line has several cards, such as its plain and its foil copies. */
  part?: number;
  /** The card as it was written, without its quantity. */
  text: string;
  /** What its key is made of, if that is not `text`. Links hold the keys. */
  keyText?: string;
  quantity: number;
  description: CardDescription;
  /** As it was written. */
  game?: string;
  isProxy?: boolean;
  /** Other rows name a finish and this one does not, so it is meant as plain. */
  hasBlankFinish?: boolean;
  /** Why it is not in the total, if it is not owned. */
  exclusion?: string;
  paid?: WrittenPaid;
  /** What a collection keeps of it, though no price depends on it. */
  kept?: Record<'binder' | 'note' | 'grade', string>;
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
  status: 'Owned or not',
  section: 'Board or wish list',
  proxy: 'Proxy',
  altered: 'Signed or altered',
  playset: 'Playset of four',
  paid: 'Price paid for one',
  'paid-total': 'Price paid for all',
  currency: 'Currency paid in',
  'own-notes': 'Cardsift’s own notes',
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
  /** It looks like counts, which is a guess whether it was read so or not. */
  mayBeCount: boolean;
  /** The most digits after a point that is surely a decimal one: 2 for `3.50`, and 0 for `1.200`. */
  decimals: number;
  /** Its conditions are in Cardmarket's seven steps, where Light Played is TCGplayer's Moderately Played. */
  isEuropeanScale: boolean;
}

export const EUROPEAN_SCALE =
  'On Cardmarket’s scale, where Light Played counts as Moderately Played';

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
