import 'server-only';
import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { plainMoney } from '@/lib/format/money';
import type { Card } from '@/types/card';
import { readCards } from './cards';
import type { CardPage, CardQuery, JustTcg, Reply, SetPage } from './contract';
import { readEnvelope, readSearchEnvelope, readLookUpEnvelope, type Items } from './envelope';
import { optionalText, readEach, text } from './fields';
import { readGames } from './games';
import { send, type Call, type ClientOptions } from './transport';

/** The most cards that every plan allows in one page or batch. */
export const BATCH_SIZE = 20;

const TIMEOUT_MS = 10_000;

/** A page of Magic cards, each in some hundred variants with a month's history, is about 3 MB. */
const MAX_REPLY_BYTES = 16 * 1024 * 1024;

/** Longer spans are documented, but 90 days is the longest known to arrive in full. */
const DURATIONS = { month: '30d', long: '90d' };

/** We work out our own statistics. They cannot be turned off, so ask for a single window. */
const STATISTICS = { include_statistics: '7d' };

const ORDERS: Record<NonNullable<CardQuery['order']>, Call['query']> = {
  'price-desc': { orderBy: 'price', order: 'desc' },
  'price-asc': { orderBy: 'price', order: 'asc' },
  gainers: { orderBy: '7d', order: 'desc' },
  losers: { orderBy: '7d', order: 'asc' },
};

function cardOptions(history: keyof typeof DURATIONS): Call['query'] {
  return { ...STATISTICS, include_null_prices: 'true', priceHistoryDuration: DURATIONS[history] };
}

function searchCall(query: CardQuery): Call {
  return {
    path: '/cards',
    query: {
      q: query.text?.trim(),
      game: query.game,
      set: query.set,
      min_price: query.minCents ? plainMoney(query.minCents) : undefined,
      ...(query.order && ORDERS[query.order]),
      limit: query.limit ?? BATCH_SIZE,
      offset: query.offset ?? 0,
      ...cardOptions('month'),
    },
  };
}

function batchItems(ids: readonly Card['ids'][]): Record<string, string>[] {
  return ids.flatMap(({ tcgplayer, justtcg }): Record<string, string>[] => {
    if (tcgplayer) return [{ tcgplayerId: tcgplayer, ...STATISTICS }];
    return justtcg ? [{ cardId: justtcg, ...STATISTICS }] : [];
  });
}

const setSchema = z.object({ id: text, name: text, release_date: optionalText });

function readSets(items: readonly unknown[]): SetPage['sets'] {
  return readEach('set', setSchema, items).map((wire) => ({
    name: wire.name,
    code: null,
    released: readIsoDay(wire.release_date?.slice(0, 10) ?? ''),
    justtcgId: wire.id,
  }));
}

function paging(page: Items, offset = 0): Omit<CardPage, 'cards'> {
  const received = page.items.length;
  const total = page.total ?? offset + received;
  // After an empty page the offset cannot advance, so a caller told of more would never stop.
  return { total, received, hasMore: received > 0 && (page.hasMore ?? offset + received < total) };
}

export function createJustTcg(options: {
  baseUrl: string;
  apiKey: string;
  /** For the whole exchange, the body included. */
  timeoutMs?: number;
  /** Counted after decompression. */
  maxReplyBytes?: number;
}): JustTcg {
  const config: ClientOptions = {
    baseUrl: options.baseUrl,
    apiKey: options.apiKey.trim(),
    timeoutMs: options.timeoutMs ?? TIMEOUT_MS,
    maxReplyBytes: options.maxReplyBytes ?? MAX_REPLY_BYTES,
  };

  async function request<T>(
    call: Call,
    read: (page: Items) => T,
    open = readEnvelope,
  ): Promise<Reply<T>> {
    const outcome = await send(config, call);
    if ('cause' in outcome) return { ok: false, failure: outcome, usage: null };
    const reply = open(outcome);
    return reply.ok ? { ...reply, value: read(reply.value) } : reply;
  }

  return {
    games: () => request({ path: '/games' }, ({ items }) => readGames(items)),

    sets(game, offset) {
      const query = { game, orderBy: 'release_date', order: 'desc', offset };
      return request({ path: '/sets', query }, (page) => {
        const { hasMore, received } = paging(page, offset);
        return { sets: readSets(page.items), hasMore, received };
      });
    },

    search: (query, games) =>
      request(
        searchCall(query),
        (page) => ({
          cards: readCards(page.items, games),
          ...paging(page, query.offset),
        }),
        readSearchEnvelope,
      ),

    async lookUp(ids, games, history = 'month') {
      const body = batchItems(ids);
      if (body.length === 0) return { ok: true, value: [], usage: null };
      const call = { path: '/cards', query: cardOptions(history), body };
      return request(call, ({ items }) => readCards(items, games), readLookUpEnvelope);
    },
  };
}
