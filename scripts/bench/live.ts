import { cpSync } from 'node:fs';
import { join } from 'node:path';
import {
  startJustTcg,
  stockCard,
  type JustTcgStandIn,
  type PLANS,
} from '@/__tests__/support/justtcg-stand-in';
import { openCatalogue } from '@/lib/catalogue';
import { DAY_MS, today } from '@/lib/format/days';
import { openLive } from '@/lib/live';
import { baseName } from '@/lib/query/fold';
import { answerSearch } from '@/lib/search/results';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { serveBare } from './bare';
import { describeSpread, race, ratio, say, spreadOf } from './figures';
import { pageOn, serveSite } from './servers';
import type { Bench } from './setup';
import { seeded } from './workload';

const SEARCHES = 1000;
const VISITORS = 200;

/** A stand-in that knows the benchmark's cards, each at one invented price. */
export function standInFor({ cards }: Bench, plan: keyof typeof PLANS): Promise<JustTcgStandIn> {
  const stock = cards.map(({ name, game, set, number, ids }) =>
    stockCard({
      name,
      game,
      number,
      set_name: set.name,
      tcgplayerId: ids.tcgplayer ?? null,
      price: 1 + (name.length % 9),
    }),
  );
  return startJustTcg({ plan, cards: stock });
}

/** A catalogue that may be written to. */
export function copyOfData(bench: Bench): string {
  const folder = bench.folder();
  cpSync(join(bench.dataDir, 'catalogue.sqlite'), join(folder, 'catalogue.sqlite'));
  return folder;
}

export function settingsFor(standIn: JustTcgStandIn): {
  JUSTTCG_API_KEY: string;
  JUSTTCG_BASE_URL: string;
} {
  return { JUSTTCG_API_KEY: standIn.key, JUSTTCG_BASE_URL: standIn.url };
}

export async function benchRepeat(bench: Bench): Promise<void> {
  const jobs = bench.jobs.filter(({ kind }) => kind === 'whole name').slice(0, 40);
  const names = new Set(jobs.map(({ search }) => search.q));
  // Few cards, so that the stand-in takes its 300 ms and no more.
  const standIn = await standInFor(
    { ...bench, cards: bench.cards.filter(({ name }) => names.has(name)) },
    'enterprise',
  );
  const servers = [
    await serveSite({ DATA_DIR: copyOfData(bench), ...settingsFor(standIn) }),
    await serveBare(bench, settingsFor(standIn)),
  ];
  for (let round = 0; round < 5; round++) await race(jobs, servers.map(pageOn));
  standIn.delayMs = 300;
  const [ours, theirs] = (await race(jobs, servers.map(pageOn))).map(spreadOf);
  await Promise.all([...servers.map((server) => server.stop()), standIn.close()]);
  if (!ours || !theirs) return;
  say('Cardsift', describeSpread(ours));
  say(
    'Asking JustTCG every time',
    `${describeSpread(theirs)}: ${ratio(theirs.p50, ours.p50)} ours at p50`,
  );
}

/** Names by Zipf's law: the nth most printed name is searched for 1/n as often as the first. */
function skewedNames({ cards, seed }: Bench): string[] {
  const prints = new Map<string, number>();
  for (const { name } of cards) prints.set(baseName(name), (prints.get(baseName(name)) ?? 0) + 1);
  const names = [...prints].sort(([, a], [, b]) => b - a).map(([name]) => name);
  const random = seeded(seed);
  return Array.from(
    { length: SEARCHES },
    () => names[Math.floor(names.length ** (random.below(1e6) / 1e6)) - 1] ?? '',
  );
}

export async function benchQuota(bench: Bench): Promise<void> {
  const names = skewedNames(bench);
  say(
    'Searches, spread over one day',
    `${names.length}, for ${new Set(names).size} different names`,
  );
  for (const plan of ['free', 'starter', 'professional'] as const) {
    const standIn = await standInFor(bench, plan);
    // The stand-in's own clock does not run through the day, so only Cardsift keeps the minute's limit.
    standIn.plan.minute = SEARCHES;
    const catalogue = await openCatalogue(join(copyOfData(bench), 'catalogue.sqlite'));
    let now = today() * DAY_MS;
    const live = openLive(catalogue, settingsFor(standIn), { now: () => now });
    const prices = { shown: 0, fresh: 0 };
    for (const [at, q] of names.entries()) {
      now += DAY_MS / (SEARCHES + 1);
      const behind: Promise<unknown>[] = [];
      const visitor = {
        address: `visitor ${at % VISITORS}`,
        maySpend: true,
        willReturn: false,
        keepAlive: (work: Promise<unknown>) => void behind.push(work),
      };
      const { listings } = await answerSearch(
        { catalogue, live, isDemo: false },
        { ...EMPTY_SEARCH, q },
        visitor,
      );
      const ids = listings.filter(({ offer }) => offer?.price).map(({ card }) => card.id);
      prices.shown += ids.length;
      prices.fresh +=
        ids.length - ((await live?.services.freshness.due('price', ids))?.length ?? 0);
      await Promise.all(behind);
    }
    await Promise.all([catalogue.close(), standIn.close()]);
    const share = Math.round((100 * prices.fresh) / prices.shown);
    say(
      `On the ${plan} plan`,
      `${standIn.requests.length} requests; ${share}% of the prices shown were under six hours old`,
    );
  }
}
