import type { z } from 'zod';
import { dayOf, isoDay, lastPossibleDay } from '@/lib/format/days';
import { knownGame } from '@/lib/games';
import { failed, type Fetched, type PoliteHttp } from '@/lib/sources/http';
import type { Card, Day } from '@/types/card';
import { toCards } from './cards';
import { toSet, type TcgcsvSet } from './sets';
import { readRows, wireBuildTime, wireGroup, wirePrice, wireProduct } from './wire';

export interface Tcgcsv {
  /** When the service last rebuilt its files, in epoch milliseconds. */
  lastBuild(): Promise<Fetched<number>>;
  sets(game: string): Promise<Fetched<TcgcsvSet[]>>;
  /** A set's cards and sealed products, each printing with one market price dated `day`. */
  cards(set: TcgcsvSet, day: Day): Promise<Fetched<Card[]>>;
}

const BUILD_PATH = '/last-updated.txt';

export function createTcgcsv(http: PoliteHttp): Tcgcsv {
  async function rows<Row>(
    game: string,
    list: string,
    row: z.ZodType<Row>,
  ): Promise<Fetched<Row[]>> {
    const category = knownGame(game)?.tcgcsvCategory;
    if (category === undefined) return failed('missing', `no TCGCSV category is known for ${game}`);
    const path = `/tcgplayer/${category}/${list}`;
    const reply = await http.text(path);
    return reply.ok ? readRows(path, reply.value, row) : reply;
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
      const groups = await rows(game, 'groups', wireGroup);
      if (!groups.ok) return groups;
      return { ok: true, value: groups.value.map((group) => toSet(game, group)) };
    },

    async cards(set, day) {
      const products = await rows(set.game, `${set.groupId}/products`, wireProduct);
      if (!products.ok) return products;
      const prices = await rows(set.game, `${set.groupId}/prices`, wirePrice);
      if (!prices.ok) return prices;
      return { ok: true, value: toCards(set, products.value, prices.value, day) };
    },
  };
}
