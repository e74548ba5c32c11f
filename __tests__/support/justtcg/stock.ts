import { createHash } from 'node:crypto';

/** A variant under JustTCG's field names. What is left out is filled in when it is served. */
export interface StockVariant {
  condition: string | null;
  printing: string | null;
  language: string | null;
  /** Dollars. */
  price: number | null;
  /** Unix seconds. By default, the time of the request. */
  lastUpdated?: number | null;
  /** Percent. It shapes the default history, and orders gainers and losers. */
  priceChange7d?: number;
  /** By default, a point a day that leads up to `price`. */
  priceHistory?: { p: number; t: number }[] | null;
  /** With a null `price`, makes the variant an expired one. */
  lastKnownPrice?: number;
}

/** A card as JustTCG sends it. */
export interface StockCard {
  id: string;
  uuid: string;
  name: string;
  game: string;
  set: string;
  set_name: string;
  number: string | null;
  rarity: string | null;
  tcgplayerId: string | null;
  scryfallId: string | null;
  mtgjsonId: string | null;
  details: null;
  variants: StockVariant[];
}

export const GAMES = [
  { id: 'pokemon', name: 'Pokemon' },
  { id: 'magic-the-gathering', name: 'Magic: The Gathering' },
  { id: 'yugioh', name: 'YuGiOh' },
];

export function wireSlug(...parts: (string | null)[]): string {
  return (
    parts
      .join(' ')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  ).join('-');
}

export function uuidOf(text: string): string {
  const hex = createHash('sha256').update(text).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

/** A game's id from its id or display name. */
export function gameId(game: string): string {
  return GAMES.find(({ name }) => name === game)?.id ?? wireSlug(game);
}

export function stockVariant(fields: Partial<StockVariant> = {}): StockVariant {
  return { condition: 'Near Mint', printing: 'Normal', language: 'English', price: 1, ...fields };
}

/** `game` may be an id or a display name; `price` gives the card one Near Mint variant. */
export function stockCard({
  price = 1,
  ...fields
}: Partial<StockCard> & { name: string; price?: number | null }): StockCard {
  const { name, game = 'pokemon', set_name = 'Ember Dawn', rarity = 'Rare' } = fields;
  const id = wireSlug(gameId(game), set_name, name, rarity);
  const uuid = uuidOf(`${id} ${fields.tcgplayerId} ${fields.number}`);
  return {
    id,
    uuid,
    set: wireSlug(set_name, gameId(game)),
    set_name,
    number: '1/100',
    rarity,
    tcgplayerId: String(10_000_000 + parseInt(uuid.slice(0, 7), 16)),
    scryfallId: null,
    mtgjsonId: null,
    details: null,
    variants: [stockVariant({ price })],
    ...fields,
    game: GAMES.find((known) => known.id === game)?.name ?? game,
  };
}
