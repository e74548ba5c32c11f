import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { product, type StandInGroup } from '@/__tests__/support/tcgcsv-data';
import { startTcgcsv, type TcgcsvStandIn } from '@/__tests__/support/tcgcsv-stand-in';
import { openCatalogue, type Catalogue } from '@/lib/catalogue';
import { importInBatches } from '@/lib/catalogue/batches';
import { DAY_MS, today } from '@/lib/format/days';
import { knownGame } from '@/lib/games';
import { readSettings } from '@/lib/settings';
import { runSource } from '@/lib/sync/run';
import { SOURCES } from '@/lib/sync/sources';
import type { Card, PricePoint } from '@/types/card';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf, timeOf } from './figures';
import { copyOfData } from './live';
import { pageOn, serveSite } from './servers';
import type { Bench } from './setup';

const HISTORY_DAYS = 730;

/** A TCGCSV that lists these cards. The sets get their ids in the order of the cards. */
export async function tcgcsvOf(cards: readonly Card[]): Promise<TcgcsvStandIn> {
  const groups = new Map<string, StandInGroup>();
  for (const { id, game, name, number, rarity, set, variants } of cards) {
    const [key, categoryId] = [`${game} ${set.name}`, knownGame(game)?.tcgcsvCategory];
    if (!categoryId || !/^\d+$/.test(id)) continue;
    const group = groups.get(key) ?? {
      ...{ categoryId, groupId: groups.size + 1, name: set.name, abbreviation: set.code ?? '' },
      ...{ publishedOn: '', products: [], prices: [] },
    };
    groups.set(key, group);
    group.products.push(
      product(Number(id), name, { Number: number ?? '', Rarity: rarity ?? 'Common' }),
    );
    for (const { printing, prices } of variants) {
      const marketPrice = (prices.at(-1)?.[1] ?? 0) / 100;
      group.prices.push({ productId: Number(id), subTypeName: printing, marketPrice });
    }
  }
  return Object.assign(await startTcgcsv(), { groups: [...groups.values()], build: Date.now() });
}

/** Each variant with a daily price that wanders about its latest, up to three days ago. */
function* withHistory(cards: readonly Card[], days: number): Generator<Card> {
  for (const card of cards) {
    const variants = card.variants.map((variant) => {
      const cents = variant.prices.at(-1)?.[1] ?? 0;
      const point = (_: unknown, at: number): PricePoint => [
        today() - 2 - days + at,
        Math.ceil(cents * (1 + Math.sin(at / 9 + cents) / 10)),
      ];
      return { ...variant, prices: Array.from({ length: days }, point) };
    });
    yield { ...card, variants };
  }
}

export async function benchHistory({ cards, folder }: Bench): Promise<void> {
  // The pauses that the service asks for would hide the difference.
  async function sync(catalogue: Catalogue, { url }: TcgcsvStandIn): Promise<void> {
    const settings = readSettings({ TCGCSV_BASE_URL: url });
    for (const source of SOURCES.filter(({ name }) => name === 'tcgcsv')) {
      const [fault] = (await runSource(catalogue, settings, source, { pauseMs: 0 }))?.faults ?? [];
      if (fault) throw new Error(fault);
    }
  }
  const times: number[] = [];
  for (const days of [0, HISTORY_DAYS]) {
    const file = join(folder(), 'catalogue.sqlite');
    const catalogue = await openCatalogue(file);
    if (days > 0) await importInBatches(catalogue, withHistory(cards, days));
    const standIn = await tcgcsvOf(cards);
    // An import's cards change owner at their first sync, which a day's sync does not have to do.
    standIn.build = Date.now() - DAY_MS;
    if (days > 0) await sync(catalogue, standIn);
    standIn.build = Date.now();
    const time = await timeOf(() => sync(catalogue, standIn));
    await Promise.all([catalogue.close(), standIn.close()]);
    const against = times.push(time) > 1 ? `: ${ratio(time, times[0] ?? NaN)}` : '';
    say(
      days > 0 ? 'After two years' : 'The first day',
      `${ms(time)}${against}, ${megabytes(statSync(file).size)} on disk`,
    );
  }
}

export async function benchDuringSync(bench: Bench): Promise<void> {
  const standIn = await tcgcsvOf(bench.cards);
  const env = { DATA_DIR: copyOfData(bench), TCGCSV_BASE_URL: standIn.url };
  const measure = async (...flags: string[]): Promise<number> => {
    const site = await serveSite(env, ...flags);
    for (let round = 0; round < 2; round++) await race(bench.warmUp, [pageOn(site)]);
    while (flags.length > 0 && standIn.requests.length < 10) await sleep(100);
    const before = standIn.requests.length;
    const spread = spreadOf((await race(bench.jobs, [pageOn(site)])).flat());
    const sets = Math.floor((standIn.requests.length - before) / 2);
    await site.stop();
    say(flags.length > 0 ? `While ${sets} sets were synced` : 'Idle', describeSpread(spread));
    return spread.p95;
  };
  const idle = await measure();
  say('At p95', ratio(await measure('--sync'), idle));
  await standIn.close();
}
