import type { Fact } from './facts';
import type { Treatment } from './game';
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
  /** A whole word of the card's name. */
  | { type: 'name-word'; text: string }
  | { type: 'treatment'; anyOf: readonly Treatment[] }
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
