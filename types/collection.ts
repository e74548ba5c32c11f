// What an owner has stored: holdings, and the changes that are made to them.
import type { Cents, Condition } from './card';
import type { IndexedCard } from './catalogue';
import type { ValuedHolding } from './holding';
import type { Currency } from './money';
import type { Listing, ShelfFacet } from './search';

export const LIMITS = {
  holdings: 100_000,
  binders: 200,
  copies: 99_999,
  noteLength: 500,
  labelLength: 60,
};
export const DEFAULT_BINDER = 'Main';

/** Enough to show and to export a holding when the catalogue lacks its card. */
export interface RememberedCard {
  /** Empty for a line of which no card is known. */
  id: string;
  name: string;
  game: string;
  set: string;
  setCode: string | null;
  number: string | null;
}

/** What an owner can edit. */
export interface HoldingFields {
  quantity: number;
  /** As the catalogue spells it. Null for a card of which no printing is known. */
  printing: string | null;
  condition: Condition;
  language: string;
  binder: string;
  grade: string;
  /** These two are for one copy, and in `paidCurrency`. That is null without either. */
  paid: Cents | null;
  ownPrice: Cents | null;
  paidCurrency: Currency | null;
  note: string;
}

export interface NewHolding extends HoldingFields {
  card: RememberedCard;
  /** In epoch milliseconds. */
  added: number;
  /** It was made on the demo, and counts only there. */
  isSample: boolean;
  /** An imported line that waits for its owner, and is in no search or total until then. */
  review: { text: string; reasons: string[] } | null;
}

export interface StoredHolding extends NewHolding {
  id: string;
}

/** Some holdings to alter, all together or not at all. */
export interface Change {
  /** What it does, for the owner: `Added Charizard to Main`. */
  label: string;
  add?: readonly NewHolding[];
  /** `expected` is what the editor last saw. If that has changed since, the edit is refused. */
  edit?: readonly { id: string; to: Partial<NewHolding>; expected?: Partial<HoldingFields> }[];
  remove?: readonly { id: string; expected?: Partial<HoldingFields> }[];
  /** First empties a binder, or with null all of them. */
  clear?: { binder: string | null };
  /** The hash of the file that it imports. */
  file?: string;
}

/** One holding before and after a change. Null is none. */
export type Difference = [before: StoredHolding | null, after: StoredHolding | null];

export interface AppliedChange {
  /** The collection's revision after it, by which it can be undone. */
  revision: number;
  label: string;
  at: number;
  /** The first holding that it added or edited, as that then was. */
  holding: StoredHolding | null;
  /** How many holdings it altered. */
  size: number;
  canUndo: boolean;
}

export interface Collection {
  id: string;
  /** Rises with each change. */
  revision: number;
  /** How many holdings it has, with those that wait for review. */
  size: number;
  lastBinder: string;
  created: number;
}

export interface Share {
  id: string;
  /** Null shares every binder. */
  binder: string | null;
}

/** A stored holding as a search sees it. */
export interface Entry {
  stored: StoredHolding;
  valued: ValuedHolding;
  /** Null if the catalogue lacks it. */
  card: IndexedCard | null;
  facets: Record<ShelfFacet | 'binder', string | null>;
  /** Of one copy, and in the market's own currency, as a search's bounds are. */
  price: Cents | null;
}

/** What importing a file would do. */
export interface ImportSummary {
  /** Its hash. */
  file: string;
  /** The lines whose card is sure, and their copies. */
  lines: number;
  copies: number;
  inReview: number;
  /** The lines that are only wanted, or sold. They are left out. */
  notOwned: number;
  binders: string[];
  first: NewHolding[];
}

/** What a form is told when its change is made. */
export interface Outcome {
  message: string;
  /** The revision by which to undo it. */
  undo?: number;
  /** The holding that it added to. */
  holding?: string;
  /** The page to go on to. */
  next?: string;
  /** The change began the collection. */
  isFirst?: boolean;
}

/** A holding in the form of a search's result. */
export interface HeldListing extends Listing {
  key: string;
  entry: Entry;
  /** Those that its card comes in. */
  printings: string[];
}
