import { HISTORY_DAYS, narrow, serveCard, variantId, type Options } from './serving';
import { gameId, GAMES, type StockCard } from './stock';

export interface Outcome {
  status: number;
  body: object;
}

/** What an endpoint works from: the stock, and the plan's cap on a page or batch. */
export interface Shop {
  cards: StockCard[];
  cap: number;
}

export function refusal(status: number, code: string, error: string): Outcome {
  return { status, body: { error, code } };
}

const invalid = (error: string): Outcome => refusal(400, 'INVALID_REQUEST', error);
const NO_MATCH = refusal(404, 'NOT_FOUND', 'Card not found');

function gamesOf({ cards }: Shop): typeof GAMES {
  const names = new Set([...GAMES.map(({ name }) => name), ...cards.map(({ game }) => game)]);
  return [...names].map((name) => ({ id: gameId(name), name }));
}

function badOption(shop: Shop, options: Options): Outcome | undefined {
  const { game, limit = '20', offset = '0', priceHistoryDuration = '7d' } = options;
  const ids = gamesOf(shop).map(({ id }) => id);
  if (game && !ids.includes(gameId(game))) return invalid(`Unknown game. Try ${ids.join(', ')}.`);
  if (!/^[1-9]\d*$/.test(limit) || Number(limit) > shop.cap) {
    return invalid(`This plan takes a limit from 1 to ${shop.cap}.`);
  }
  if (!/^\d+$/.test(offset)) return invalid('The offset is not a whole number.');
  if (!HISTORY_DAYS.has(priceHistoryDuration)) return invalid('Unknown history duration.');
}

function page<T>(items: T[], options: Options, serve: (item: T) => unknown): Outcome {
  const [limit, offset] = [Number(options.limit ?? 20), Number(options.offset ?? 0)];
  const meta = { total: items.length, limit, offset, hasMore: offset + limit < items.length };
  return { status: 200, body: { data: items.slice(offset, offset + limit).map(serve), meta } };
}

function named(name: string, { q = '' }: Options): boolean {
  return name.toLowerCase().includes(q.toLowerCase());
}

export function listGames(shop: Shop): Outcome {
  const data = gamesOf(shop).map((game) => {
    const cards = shop.cards.filter((card) => card.game === game.name);
    return {
      ...game,
      count: cards.length,
      cards_count: cards.length,
      sets_count: new Set(cards.map(({ set }) => set)).size,
      last_updated: String(Math.floor(Date.now() / 1000)),
    };
  });
  return { status: 200, body: { data } };
}

/** Sets are released a month apart from January 2020, in the order of the stock. */
export function listSets(shop: Shop, options: Options): Outcome {
  if (!options.game) return invalid('Sets are listed by game.');
  const game_id = gameId(options.game);
  const cards = shop.cards.filter(({ game }) => gameId(game) === game_id);
  const key = options.orderBy === 'release_date' ? 'release_date' : 'name';
  const sets = [...new Map(cards.map((card) => [card.set, card])).values()]
    .map(({ set, set_name, game }, index) => ({
      id: set,
      name: set_name,
      game_id,
      game,
      cards_count: cards.filter((card) => card.set === set).length,
      release_date: new Date(Date.UTC(2020, index, 1)).toISOString(),
    }))
    .filter(({ name }) => named(name, options))
    .sort((a, b) => a[key].localeCompare(b[key]) * (options.order === 'desc' ? -1 : 1));
  return badOption(shop, options) ?? page(sets, options, (set) => set);
}

/** In JustTCG's order of priority. */
const IDENTIFIERS: [name: string, valuesOf: (card: StockCard) => (string | null)[]][] = [
  ['variantId', (card) => card.variants.map((variant) => variantId(card, variant))],
  ['tcgplayerId', (card) => [card.tcgplayerId]],
  ['mtgjsonId', (card) => [card.mtgjsonId]],
  ['scryfallId', (card) => [card.scryfallId]],
  ['cardId', (card) => [card.id, card.uuid]],
];

/** Undefined when the options hold no identifier. */
function identified({ cards }: Shop, options: Options): StockCard[] | undefined {
  const [name, valuesOf] = IDENTIFIERS.find(([name]) => options[name]) ?? [];
  if (!name || !valuesOf) return undefined;
  return cards.filter((card) => valuesOf(card).some((value) => value === options[name]));
}

/** Which variant JustTCG sorts and filters by is unknown. Here it is the dearest. */
function measure({ variants }: StockCard, orderBy = 'price'): number {
  const [dearest] = variants.toSorted((a, b) => (b.price ?? 0) - (a.price ?? 0));
  return (orderBy === 'price' ? dearest?.price : dearest?.priceChange7d) ?? 0;
}

export function findCards(shop: Shop, options: Options): Outcome {
  const bad = badOption(shop, options);
  if (bad) return bad;
  const { q, game, set, number, orderBy, order, min_price = '0' } = options;
  const serve = (card: StockCard): object => serveCard(card, options);

  const direct = identified(shop, options)?.flatMap((card) => narrow(card, options));
  if (direct) return direct.length > 0 ? page(direct, options, serve) : NO_MATCH;
  if (!q && !game && !set) return invalid('Give an identifier, a text, a game or a set.');

  const matches = shop.cards
    .filter((card) => named(card.name, options) && (!game || gameId(card.game) === gameId(game)))
    .filter((card) => (!set || card.set === set) && (!number || card.number === number))
    .flatMap((card) => narrow(card, options))
    .filter((card) => measure(card) >= Number(min_price))
    .sort((a, b) => (measure(a, orderBy) - measure(b, orderBy)) * (order === 'asc' ? 1 : -1));
  return page(matches, options, serve);
}

function isItem(item: unknown): item is Options {
  if (typeof item !== 'object' || item === null) return false;
  return Object.values(item).every((value) => typeof value === 'string');
}

export function findBatch(shop: Shop, options: Options, body: unknown): Outcome {
  if (!Array.isArray(body) || body.length === 0 || !body.every(isItem)) {
    return invalid('A batch is a bare list of look-ups.');
  }
  if (body.length > shop.cap) return invalid(`This plan takes batches of up to ${shop.cap}.`);
  const data = body.flatMap((item) => {
    const wanted = { ...options, ...item };
    return (identified(shop, item) ?? [])
      .flatMap((card) => narrow(card, wanted))
      .map((card) => serveCard(card, wanted));
  });
  return badOption(shop, options) ?? (data.length > 0 ? { status: 200, body: { data } } : NO_MATCH);
}
