import type { FacetKey } from './search';

export type Comparison = '<' | '<=' | '=' | '>=' | '>';

/** `price` compares cents, `change` percent over seven days, `year` the set's release. */
export type Measure = 'price' | 'change' | 'year';

export type Term =
  /** Plain words. `loose` lets a half-typed number or set match, once nothing else does. */
  | { type: 'words'; text: string; loose?: boolean }
  | { type: 'phrase'; text: string }
  | { type: 'exact'; text: string }
  | { type: 'number'; text: string }
  | { type: 'facet'; facet: FacetKey; text: string }
  | { type: 'foil'; foil: boolean }
  | { type: 'compare'; measure: Measure; comparison: Comparison; value: number };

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
