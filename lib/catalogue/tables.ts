// The tables as Kysely sees them. docs/architecture.md explains how they work together.
import type { Kysely } from 'kysely';
import type { Condition, Kind } from '@/types/card';

export interface Tables {
  // What the sources said.
  cards: {
    key: number;
    id: string;
    name_id: number;
    set_id: number;
    number: string | null;
    number_key: string | null;
    number_order: string | null;
    rarity: string | null;
    kind: Kind;
    tcgplayer_id: string | null;
    scryfall_id: string | null;
    justtcg_id: string | null;
  };
  variants: {
    card: number;
    position: number;
    printing: string;
    condition: Condition | null;
    language: string;
    source: string;
    prices: Uint8Array;
  };
  sets: {
    id: number;
    slug: string;
    game: string;
    name: string;
    code: string | null;
    released: number | null;
    justtcg_id: string | null;
  };
  games: { id: string; name: string };
  names: {
    id: number;
    game: string;
    name: string;
    folded: string;
    key: string;
    base_key: string;
    lookalike: string | null;
    fame: number;
  };

  // The search index, which follows from the above.
  offers: {
    card: number;
    /** Its place among the card's offers under the price rule, from 0. */
    rank: number;
    shelf: number;
    name_id: number;
    cents: number | null;
    day: number | null;
    /** In hundredths of a percent. */
    week_change: number | null;
  };
  shelves: {
    id: number;
    key: string;
    set_id: number;
    rarity: string | null;
    kind: Kind;
    printing: string | null;
    condition: Condition | null;
    language: string | null;
    leads: number;
    size: number;
    value: number;
    latest: number | null;
    revision: number;
  };
  labels: { facet: string; value: string; label: string };
  words: { id: number; word: string };

  // Bookkeeping.
  revision: { value: number };
  notes: { key: string; value: string; expires: number | null };
}

export type Db = Kysely<Tables>;
