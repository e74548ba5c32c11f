import type { Card, Cents, Offer } from './card';
import type { Market, PriceView } from './money';
import type { Query, StatOrder } from './query';

/** One JustTCG batch on every plan. */
export const PAGE_SIZE = 20;
export const MAX_TEXT_LENGTH = 300;
export const EXPORT_ROWS = 1000;

/** `Object.keys` forgets the keys' type. */
export function keysOf<Key extends string>(table: Record<Key, unknown>): readonly Key[] {
  return Object.keys(table) as Key[];
}

/** In the order of the URL and of the filter panel. */
export const FACET_NAMES = {
  game: 'Game',
  set: 'Set',
  type: 'Type',
  color: 'Colour',
  rarity: 'Rarity',
  printing: 'Printing',
  condition: 'Condition',
  language: 'Language',
  kind: 'Kind',
};
export type FacetKey = keyof typeof FACET_NAMES;
export const FACET_KEYS = keysOf(FACET_NAMES);

export function isFacetKey(key: string): key is FacetKey {
  return Object.hasOwn(FACET_NAMES, key);
}

/** A collection has one more. */
export type PanelFacet = FacetKey | 'binder';
export const PANEL_FACET_NAMES: Record<PanelFacet, string> = { binder: 'Binder', ...FACET_NAMES };
export const PANEL_FACETS = keysOf(PANEL_FACET_NAMES);

export function isPanelFacet(key: string, ofHoldings: boolean): key is PanelFacet {
  return isFacetKey(key) || (ofHoldings && key === 'binder');
}

/** A card may have several values of these, so they are counted beside the shelves. */
export const FACT_FACETS = ['type', 'color'] as const;
export type FactFacet = (typeof FACT_FACETS)[number];
export type ShelfFacet = Exclude<FacetKey, FactFacet>;

export function isShelfFacet(facet: FacetKey): facet is ShelfFacet {
  return FACT_FACETS.every((each) => each !== facet);
}
export const SHELF_FACETS = FACET_KEYS.filter(isShelfFacet);

/** The facets that choose among a card's variants, and so decide which price it shows. */
export const VARIANT_FACETS = ['printing', 'condition', 'language'] as const;
export type VariantFacet = (typeof VARIANT_FACETS)[number];

export function byFacet<T>(make: (facet: FacetKey) => T): Record<FacetKey, T> {
  // Object.fromEntries forgets the keys' type; every key is there by construction.
  return Object.fromEntries(FACET_KEYS.map((key) => [key, make(key)])) as Record<FacetKey, T>;
}

/** In the order of the menu. */
export const SORT_NAMES = {
  relevance: 'Best match',
  'price-desc': 'Highest price',
  'price-asc': 'Lowest price',
  'name-asc': 'Name, A to Z',
  'name-desc': 'Name, Z to A',
  number: 'Card number',
  newest: 'Newest set',
  oldest: 'Oldest set',
  gainers: '7-day gainers',
  losers: '7-day losers',
  value: 'Highest value',
  added: 'Last added',
  gain: 'Highest gain',
};
export type Sort = keyof typeof SORT_NAMES;
export const SORTS = keysOf(SORT_NAMES);

const HOLDING_SORTS = ['value', 'added', 'gain'] as const;
export type HoldingSort = (typeof HOLDING_SORTS)[number];

/** Only a collection can be sorted so. */
export function isHoldingSort(sort: Sort | null): sort is HoldingSort {
  return HOLDING_SORTS.some((each) => each === sort);
}

/** These sorts also filter: they leave out the cards without a recent change. */
export function isByChange(sort: Sort | null): boolean {
  return sort === 'gainers' || sort === 'losers';
}

export const UNIQUES = ['prints', 'names'] as const;
export const VIEWS = ['grid', 'table'] as const;

/** Values of one facet are alternatives; different facets all apply. */
export interface Filters extends Record<PanelFacet, string[]> {
  min: Cents | null;
  max: Cents | null;
}

/** A search as the URL holds it. */
export interface Search extends Filters, PriceView {
  /** Where holdings are searched, the page's path: `/collection`, or a share's. */
  path?: string;
  /** For estimating played holdings: `82,65,50,45`. */
  shares: string;
  q: string;
  /** Search the words as typed, even if nothing matches. */
  verbatim: boolean;
  /** Null is the default, which depends on whether there is text. */
  sort: Sort | null;
  unique: (typeof UNIQUES)[number];
  view: (typeof VIEWS)[number];
  page: number;
}

/** Which cards the catalogue is asked for. */
export interface Selection {
  query: Query | null;
  /** The text that the query was read from. A name that is spelled just so comes first. */
  typed?: string;
  /** The names to rank by, if those in the query are not the ones meant. */
  names?: readonly string[];
  /** In the order of the best match, the cards that the first of these finds lead, then the next's. */
  preferred?: readonly Query[];
  /** Its bounds, and those of the query, are in the market's own currency. */
  filters: Filters;
  /** By default TCGplayer's. */
  market?: Market;
  sort: Sort;
  /** Stands over `sort`. */
  byStat?: StatOrder;
  unique: Search['unique'];
}

/** A card as a result, with the offer that the price rule chose under the search's filters. */
export interface Listing {
  /** Tells apart results of one card, as holdings may be. */
  key?: string;
  /** Where it leads, if its card has no page. */
  href?: string;
  card: Card;
  offer: Offer | null;
}

export interface FacetValue {
  value: string;
  label: string;
  count: number;
}

export interface Counts {
  total: number;
  /** Every value with a match, and every chosen value, in the order of display. */
  facets: Record<FacetKey, FacetValue[]>;
}

export interface Results extends Counts {
  listings: Listing[];
}
