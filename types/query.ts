import type { Fact } from './facts';
import type { Search, ShelfFacet } from './search';

export type Comparison = '<' | '<=' | '=' | '>=' | '>';

/** `price` compares cents, `change` percent over seven days, `year` the set's release. */
export type Measure = 'price' | 'change' | 'year';

/** What `:` means depends on the fact: "at least these" for colours, and "equal" for a number. */
export type Operator = Comparison | ':' | '!=';

export interface FactTerm {
  type: 'fact';
  fact: Fact;
  operator: Operator;
  value: string;
}

export interface StatOrder {
  stat: 'cost' | 'power' | 'toughness';
  direction: 'asc' | 'desc';
}

/** What `order:`, `direction:` and `unique:` ask for. The URL's own keys stand over them. */
export interface QueryOptions {
  order?: 'name' | 'price' | 'released' | 'number' | StatOrder['stat'];
  direction?: StatOrder['direction'];
  unique?: Search['unique'];
}

export type Term =
  /**
   * Plain words. `loose` lets a half-typed number or set match, once nothing else does. With `isName`,
   * they may not be shared out between a card's name and its set.
   */
  | { type: 'words'; text: string; loose?: boolean; isName?: boolean }
  | { type: 'phrase'; text: string }
  | { type: 'exact'; text: string }
  | { type: 'number'; text: string }
  | { type: 'facet'; facet: ShelfFacet; text: string }
  | { type: 'values'; facet: ShelfFacet; values: readonly string[] }
  /** Just these cards, the best match first. */
  | { type: 'cards'; ids: readonly string[] }
  /** A number beyond the size of its set, such as 215/203. */
  | { type: 'secret-number' }
  | { type: 'foil'; foil: boolean }
  | { type: 'rarity'; comparison: Comparison; text: string }
  | FactTerm
  /** `unit` is the currency's sign or code, if the text names one. */
  | { type: 'compare'; measure: Measure; comparison: Comparison; value: number; unit?: string };

export type Query =
  | Term
  | { type: 'not'; part: Query }
  | { type: 'and'; parts: Query[] }
  | { type: 'or'; parts: Query[] };

/** A piece of the URL or of the search text that could not be used. */
export interface Ignored {
  text: string;
  reason: string;
}

/** What some words of a collector's text mean, besides being a part of a name. */
export type Meaning =
  /** `values` is empty if the catalogue has no such cards. */
  | { type: 'filter'; facet: ShelfFacet; values: readonly string[]; label: string }
  | { type: 'year'; year: number }
  | { type: 'hit-points'; points: string }
  | { type: 'price'; min: number | null; max: number | null; unit?: string }
  /** Alternate or full art, which orders the results and leaves none out. */
  | { type: 'art'; label: string }
  /** Other words for the same thing, such as the name behind a nickname. */
  | { type: 'synonym'; words: string }
  | { type: 'grade'; grade: string }
  | { type: 'filler' }
  | { type: 'no-card' };

/** A stretch of the search text, from one character's place up to another's. */
export interface Stretch {
  start: number;
  end: number;
}

export interface Clue extends Stretch {
  meaning: Meaning;
  /** Often meant as plain words, like `rainbow` or `2012`. It counts only if those find nothing. */
  isWeak: boolean;
}
