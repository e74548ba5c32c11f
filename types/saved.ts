import type { Cents } from './card';

export const MAX_SAVED = 200;
export const MAX_NAME_LENGTH = 100;

/** A search's number of matches and lowest price. */
export interface Figures {
  total: number;
  /** Null when no match has a price. */
  lowest: Cents | null;
  /** Whether these are the demo's generated prices. */
  sample: boolean;
}

export interface Summary extends Figures {
  /** The search in words. */
  title: string;
}

/** The figures when a search was last opened. */
export interface Baseline extends Figures {
  /** ISO 8601, UTC. */
  openedAt: string;
}

export interface SavedFields {
  /** A canonical query string, without its `?`. Never a URL, so it cannot lead off the site. */
  query: string;
  name: string;
  /** ISO 8601, UTC. */
  savedAt: string;
}

export interface SavedSearch extends SavedFields {
  /** What its storage keys end in. */
  id: string;
  baseline: Baseline | null;
}

/** The search that a page of results shows. */
export interface ShownSearch {
  query: string;
  title: string;
}

/** One key of the browser's storage, with its text untouched. */
export type RawRecord = readonly [key: string, text: string];

export interface Collection {
  /** The latest saved first. */
  searches: SavedSearch[];
  damaged: RawRecord[];
  /** Written in a later version of the format. */
  newer: RawRecord[];
}

/** Why a change was not stored. */
export type SaveFailure = 'blocked' | 'full' | 'newer' | 'limit' | 'gone';
