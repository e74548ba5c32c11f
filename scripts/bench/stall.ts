import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { searchHref } from '@/lib/url/links';
import { describeSpread, ms, race, ratio, say, spreadOf, timeOf } from './figures';
import { manyCards } from './lists';
import { fetchPage, pageOn, serveSite, uploadList } from './servers';
import type { Bench } from './setup';

const LETTERS = [...'aestmcdrbpgflwho'];
const ABANDONED = 30;
const COSTLIEST = 'Letters and printings with or';
const COSTLY: Record<string, Parameters<typeof searchHref>[0]> = {
  'One letter': { q: 's' },
  'The commonest word': { q: 'the', sort: 'number', unique: 'names', page: 300 },
  'Negations only': { q: LETTERS.map((letter) => `-${letter}`).join(' ') },
  'The middle page by name': { sort: 'name-asc', page: 3600 },
  'Sixteen letters with or': { q: LETTERS.join(' or '), unique: 'names', page: 1900 },
  [COSTLIEST]: {
    q: LETTERS.slice(0, 8)
      .map((letter, at) => `(${letter} is:${at % 2 ? 'foil' : 'nonfoil'})`)
      .join(' or '),
    printing: ['foil', 'normal'],
    unique: 'names',
    page: 1000,
  },
  'Thirty-two misspelt words': {
    q: Array.from({ length: 32 }, (_, at) => (at < 3 ? 'dragno' : 'dragon')).join(' '),
  },
  'Filters that leave nothing': {
    q: 'the r:c s:a year>1 price>1',
    game: ['x'],
    rarity: ['x'],
    set: ['x'],
    kind: ['sealed'],
    min: 1,
  },
};

/** How long a cheap `or`, and a search that has to queue, wait behind searches whose sender has left. */
async function measureAbandoned(url: string): Promise<void> {
  const costly = url + searchHref(COSTLY[COSTLIEST] ?? {});
  const one = await timeOf(() => fetchPage(costly));
  for (const q of ['pikachu or raichu', 's']) {
    const requests = Array.from({ length: ABANDONED }, () => get(costly).on('error', () => {}));
    await sleep(300);
    for (const request of requests) request.destroy();
    await sleep(50);
    const waited = await timeOf(() => fetchPage(url + searchHref({ q })));
    say(`"${q}" behind ${ABANDONED} abandoned`, `${ms(waited)}: ${ratio(waited, one)} one of them`);
    await fetchPage(costly);
  }
}

/** How long the costliest requests take, and how long a plain search then waits beside them. */
export async function benchStall(bench: Bench): Promise<void> {
  const site = await serveSite({ DATA_DIR: bench.dataDir });
  const plain = bench.jobs.filter(({ kind }) => kind === 'whole name');
  const timePlain = async (): Promise<string> =>
    describeSpread(spreadOf((await race(plain, [pageOn(site)])).flat()));

  async function measure(label: string, costly: () => Promise<void>): Promise<void> {
    await costly();
    const alone = await timeOf(costly);
    let isOver = false;
    const repeated = (async () => {
      while (!isOver) await costly();
    })();
    const beside = await timePlain();
    isOver = true;
    await repeated;
    say(label, `${ms(alone)}; a plain search beside it: ${beside}`);
  }

  await race(bench.warmUp, [pageOn(site)]);
  say('A plain search alone', await timePlain());
  for (const [label, search] of Object.entries(COSTLY)) {
    await measure(label, () => fetchPage(site.url + searchHref(search)));
  }
  await measureAbandoned(site.url);
  const names = manyCards(bench).map(({ name }) => `1 ${name}`);
  await measure('A list of 50,000 lines', () => uploadList(site.url, names.join('\n')));
  await site.stop();
}
