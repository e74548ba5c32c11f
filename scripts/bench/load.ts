import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '@/__tests__/support/justtcg-stand-in';
import { allCards } from '@/lib/catalogue/batches';
import { messageOf } from '@/lib/format/errors';
import { writeSnapshot } from '@/lib/sources/snapshot';
import { searchHref } from '@/lib/url/links';
import type { Card } from '@/types/card';
import { describeSpread, megabytes, say, spreadOf, timeOf } from './figures';
import { copyOfData, settingsFor, standInFor } from './live';
import { fetchPage, memoryOf, serveSite } from './servers';
import { runImport, type Bench } from './setup';
import { tcgcsvOf } from './sync';
import { makeWorkload } from './workload';

const CONNECTIONS = 50;
const MINUTES = 5;
const FAULTS: Fault[] = ['500', 'reset', 'hang', 'html-502', 'cut-off'];

/** Every card with one more day of prices, so that an import has to write them all. */
async function* aDayOn({ catalogue }: Bench, days: number): AsyncGenerator<Card> {
  for await (const card of allCards(catalogue)) {
    const variants = card.variants.map((variant) => ({
      ...variant,
      prices: variant.prices.slice(-1).map(([day, cents]) => [day + days, cents + days] as const),
    }));
    yield { ...card, variants, facts: undefined, cardmarket: undefined };
  }
}

export async function benchLoad(bench: Bench): Promise<void> {
  const snapshots = Array.from({ length: 12 }, (_, at) => join(bench.folder(), `day-${at}.ndjson`));
  for (const [at, file] of snapshots.entries()) await writeSnapshot(file, aDayOn(bench, at + 1));
  const standIn = await standInFor(
    { ...bench, cards: bench.cards.filter((_, at) => at % 20 === 0) },
    'enterprise',
  );
  const DATA_DIR = copyOfData(bench);
  const tcgcsv = await tcgcsvOf(bench.cards);
  const services = { ...settingsFor(standIn), TCGCSV_BASE_URL: tcgcsv.url };
  const site = await serveSite({ TRUST_PROXY: 'on', DATA_DIR, ...services }, '--sync');
  const jobs = makeWorkload(bench.cards, bench.seed, 100_000);

  const end = Date.now() + MINUTES * 60_000;
  const seen = {
    times: [] as number[],
    first: [] as number[],
    failures: [] as string[],
    memory: [] as number[],
    imports: 0,
  };
  const visit = async (_: unknown, visitor: number): Promise<void> => {
    for (let job; Date.now() < end && (job = jobs.pop());) {
      const page = fetchPage(site.url + searchHref(job.search), {
        'x-forwarded-for': `198.51.100.${visitor}`,
      });
      const time = await timeOf(() => page.catch((error) => seen.failures.push(messageOf(error))));
      seen.times.push(time);
      seen.first[visitor] ??= time;
    }
  };
  const importAll = async (): Promise<void> => {
    while (Date.now() < end)
      await runImport([snapshots[seen.imports++ % snapshots.length] ?? ''], { DATA_DIR });
  };
  const disturb = async (): Promise<void> => {
    for (let round = 0; round < MINUTES * 2; round++) {
      await sleep(25_000);
      standIn.fault = FAULTS[round % FAULTS.length] ?? null;
      await sleep(5000);
      standIn.fault = null;
      seen.memory.push(memoryOf(site.pid));
    }
  };
  await Promise.all([...Array.from({ length: CONNECTIONS }, visit), importAll(), disturb()]);
  await Promise.all([site.stop(), standIn.close(), tcgcsv.close()]);

  say(
    'Pages',
    `${seen.times.length}, of which ${seen.failures.length} failed ${seen.failures[0] ?? ''}`,
  );
  say('The first 50, on a cold server', describeSpread(spreadOf(seen.first)));
  say('Each', describeSpread(spreadOf(seen.times)));
  say(
    'Meanwhile',
    `${seen.imports} imports, ${Math.floor(tcgcsv.requests.length / 2)} sets synced and ${standIn.requests.length} requests to JustTCG`,
  );
  say('Memory, every half minute', seen.memory.map(megabytes).join(', '));
}
