import type { z } from 'zod';
import { dayOf, isoDay, lastPossibleDay } from '@/lib/format/days';
import { knownGame } from '@/lib/games';
import { failed, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { Card, Day } from '@/types/card';
import { repriced, toCards } from './cards';
import { toSet, type TcgcsvSet } from './sets';
import { readRows, wireBuildTime, wireGroup, wirePrice, wireProduct } from './wire';

/** A set's cards as an earlier file of products gave them. */
export interface KnownProducts {
  etag: string;
  cards: readonly Card[];
}

export interface SetCards {
  cards: Card[];
  /** Whether the products are the known ones, which the service did not send again. */
  hasOnlyPrices: boolean;
  /** Of the products, if it sent them. */
  etag?: string;
}

export interface Tcgcsv {
  /** When the service last rebuilt its files, in epoch milliseconds. */
  lastBuild(): Promise<Fetched<number>>;
  sets(game: string): Promise<Fetched<TcgcsvSet[]>>;
  /** A set's cards and sealed products, each printing with one market price dated `day`. */
  cards(set: TcgcsvSet, day: Day, known?: KnownProducts): Promise<Fetched<SetCards>>;
}

const BUILD_PATH = '/last-updated.txt';

interface Rows<Row> {
  /** Null if the file is unchanged. */
  rows: Row[] | null;
  etag?: string;
}

export function createTcgcsv(http: PoliteHttp): Tcgcsv {
  async function fetchRows<Row>(
    game: string,
    list: string,
    row: z.ZodType<Row>,
    knownEtag?: string,
  ): Promise<Fetched<Rows<Row>>> {
    const category = knownGame(game)?.tcgcsvCategory;
    if (category === undefined) return failed('missing', `no TCGCSV category is known for ${game}`);
    const path = `/tcgplayer/${category}/${list}`;
    const reply = await http.textIfChanged(path, knownEtag);
    if (!reply.ok) return reply;
    if (reply.value === null) return { ok: true, value: { rows: null } };
    const read = readRows(path, reply.value.text, row);
    return read.ok ? { ok: true, value: { rows: read.value, etag: reply.value.etag } } : read;
  }

  return {
    async lastBuild() {
      const reply = await http.text(BUILD_PATH);
      if (!reply.ok) return reply;
      const time = wireBuildTime.safeParse(reply.value);
      if (!time.success) return failed('malformed', `${BUILD_PATH}: the reply is no time`);
      if (dayOf(time.data) > lastPossibleDay()) {
        const day = isoDay(dayOf(time.data));
        return failed(
          'malformed',
          `${BUILD_PATH}: ${day} is in the future; check this machine’s clock`,
        );
      }
      return { ok: true, value: time.data };
    },

    async sets(game) {
      const groups = await fetchRows(game, 'groups', wireGroup);
      if (!groups.ok) return groups;
      return { ok: true, value: (groups.value.rows ?? []).map((group) => toSet(game, group)) };
    },

    async cards(set, day, known) {
      const { game, groupId } = set;
      const products = await fetchRows(game, `${groupId}/products`, wireProduct, known?.etag);
      if (!products.ok) return products;
      const reply = await fetchRows(game, `${groupId}/prices`, wirePrice);
      if (!reply.ok) return reply;
      const { rows, etag } = products.value;
      const prices = reply.value.rows ?? [];
      const cards = rows
        ? toCards(set, rows, prices, day)
        : repriced(set, known?.cards ?? [], prices, day);
      return { ok: true, value: { cards, hasOnlyPrices: rows === null, etag } };
    },
  };
}
