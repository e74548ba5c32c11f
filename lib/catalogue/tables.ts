// The tables as Kysely sees them. docs/architecture.md explains how they work together.
import type { Kysely } from 'kysely';
import type { Condition, Kind } from '@/types/card';
import type { Market } from '@/types/money';

/** Each market has offers of its own, so that no query can mix them. */
export const OFFER_TABLES = {
  tcgplayer: 'offers',
  cardmarket: 'cardmarket_offers',
} as const satisfies Record<Market, keyof Tables>;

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
    cardmarket_id: string | null;
    /** Which source gave each fact. See `write/owners.ts`. */
    owners: string;
    /** The day of the last TCGCSV build that listed it. */
    synced_on: number | null;
    /** 1 or 0. */
    is_presale: number;
    has_picture: number;
  };
  /** Further ids that lead to a card. An `address` is one that it used to have on this site. */
  card_ids: { kind: 'address'; value: string; card: number };
  variants: {
    card: number;
    position: number;
    printing: string;
    condition: Condition | null;
    language: string;
    source: string;
    prices: Uint8Array;
    /** The price rule holds within one market, whose currency the amounts are in. */
    market: Market;
    asking_day: number | null;
    asking_low: number | null;
    asking_mid: number | null;
  };
  sets: {
    id: number;
    slug: string;
    game: string;
    name: string;
    code: string | null;
    released: number | null;
    justtcg_id: string | null;
    tcgplayer_id: string | null;
    owners: string;
  };
  set_aliases: { set_id: number; name: string; code: string | null; slug: string };
  games: { id: string; name: string };
  names: {
    id: number;
    game: string;
    name: string;
    folded: string;
    key: string;
    base_key: string;
    lookalike: string | null;
    /** Popularity. See `updatePopularity`. */
    fame: number;
  };
  /** What versions share. `key` is a hash of the rest, and `name` is what its text calls the card. */
  rules: { id: number; key: string; game: string; name: string; json: string };
  card_facts: {
    card: number;
    rules: number;
    source: string;
    /** The version's own facts as JSON, and then as they are searched. */
    json: string;
    artist: string | null;
    flavor: string | null;
    traits: string | null;
    /** The names of its other faces. */
    other_names: string | null;
  };
  /** What Scryfall and YGOPRODeck said, kept for the cards that arrive later too. See `FactLink`. */
  fact_links: {
    key: string;
    rules: number;
    source: string;
    json: string;
    scryfall_id: string | null;
    place: string | null;
  };
  /** Which product of another market a TCGplayer product is, by a published table of ids. */
  market_links: { market: 'cardmarket'; tcgplayer_id: string; game: string; product: string };
  /** Units for a million euros: the latest, with its day, and all of them, packed as prices are. */
  rates: { currency: string; day: number; latest: number; history: Uint8Array };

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
    /** 1 if it has a weekly change that is not a rebound (see `isRebound`), else 0. */
    is_mover: number;
    is_current: number;
    /** The lowest listing, where there is no price. */
    asking: number | null;
    rules: number | null;
    profile: number | null;
    /** The card's treatments, a bit for each. See `lib/games/treatments.ts`. */
    treatments: number;
  };
  /** Empty until a card has a price there. From then on, every card has a row. */
  cardmarket_offers: Tables['offers'];
  shelves: {
    id: number;
    key: string;
    market: Market;
    set_id: number;
    rarity: string | null;
    kind: Kind;
    printing: string | null;
    condition: Condition | null;
    language: string | null;
    leads: number;
    size: number;
    value: number;
    /** The days of its prices, each followed by how many offers have it: `20664,12,20665,3`. */
    days: string | null;
    /** The rules, profile and price of each of its offers, in the same order. See `Shelf`. */
    rules: string | null;
    profiles: string | null;
    prices: string | null;
    revision: number;
  };
  /** A combination of types and colours, as slugs: `artifact,creature/red`. */
  profiles: { id: number; key: string };
  rule_values: { fact: string; value: string; rules: number };
  /** The rules' texts, of which the last two are null if they equal the first, and what they are sorted by. */
  rule_index: {
    id: number;
    profile: number;
    cost: number | null;
    power: number | null;
    toughness: number | null;
    text: string;
    full_text: string | null;
    self_text: string | null;
  };
  labels: { facet: string; value: string; label: string };
  words: { id: number; word: string };

  // Bookkeeping.
  revision: { value: number };
  notes: { key: string; value: string; expires: number | null };
}

export type Db = Kysely<Tables>;
