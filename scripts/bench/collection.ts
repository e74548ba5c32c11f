// A collection's page beside a plain search's, while it is being added to, and how that grows with its size.
import { z } from 'zod';
import { OWN_COLUMNS } from '@/lib/collection/files/own-csv';
import { formatCount } from '@/lib/format/counts';
import { csvText, inColumns } from '@/lib/format/csv';
import { baseName, fold } from '@/lib/query/fold';
import { COLLECTION_CSV_PATH, COLLECTION_PATH } from '@/lib/url/collection';
import { searchHref } from '@/lib/url/links';
import type { Card } from '@/types/card';
import { LIMITS } from '@/types/collection';
import {
  describeSpread,
  megabytes,
  ms,
  race,
  ratio,
  say,
  spreadOf,
  timeOf,
  type Spread,
} from './figures';
import { copyOfData } from './live';
import { fetchPage, memoryOf, pageOn, serveSite } from './servers';
import type { Bench } from './setup';
import { seeded, type Job } from './workload';

const [SMALL, USUAL, LARGEST] = [10_000, 20_000, LIMITS.holdings];
const [WARM_UP_ROUNDS, ROUNDS] = [60, 240];
const BINDERS = 20;
const CONDITIONS = ['nm', 'nm', 'nm', 'lp', 'mp'];
/** A prime, so that stepping by it visits every card once, out of their stored order. */
const STRIDE = 7919;

/** Each is an equal share of the searches, and asks for something of a card that is owned. */
const SEARCHES: ((card: Card) => Record<string, string>)[] = [
  () => ({}),
  ({ name }) => ({ q: baseName(name) }),
  ({ name }) => ({ q: fold(name).slice(0, 3).trim() }),
  ({ game }) => ({ q: `game:${game} is:foil usd>1` }),
  () => ({ q: 't:creature -r:common' }),
  ({ game }) => ({ game, condition: 'lp', min: '0.50' }),
  () => ({ binder: 'binder-3', sort: 'name-asc' }),
  () => ({ sort: 'added', page: '5' }),
  () => ({ sort: 'gain' }),
];

/** No two rows are alike: where the catalogue is too small, a card comes again with another note. */
function csvOf(owned: readonly Card[], catalogueSize: number): string {
  const rows = owned.map((card, at) =>
    inColumns(OWN_COLUMNS, {
      quantity: 1 + (at % 4),
      id: card.id,
      name: card.name,
      game: card.game,
      set: card.set.name,
      set_code: card.set.code,
      number: card.number,
      printing: card.variants[0]?.printing,
      condition: card.kind === 'sealed' ? 'sealed' : CONDITIONS[at % CONDITIONS.length],
      binder: `Binder ${Math.floor(at / 7) % BINDERS}`,
      paid: at % 3 === 0 ? '1.50' : null,
      note: at < catalogueSize ? null : `Lot ${Math.floor(at / catalogueSize)}`,
      added: new Date(Date.UTC(2025, 0, 1) + at * 60_000).toISOString(),
    }),
  );
  return csvText([OWN_COLUMNS, ...rows]);
}

async function post(url: string, headers: Record<string, string>, body?: string): Promise<unknown> {
  const response = await fetch(url, { method: 'POST', headers, body });
  if (response.ok) return response.json();
  throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
}

interface Figures {
  filling: number;
  firstPage: number;
  search: Spread;
  add: Spread;
  page: Spread;
  memory: number;
}

/** On a server of its own. The adds bring the collection up to `size` at most. */
async function measure(bench: Bench, size: number): Promise<Figures> {
  const { cards } = bench;
  const owned = Array.from(
    { length: size - WARM_UP_ROUNDS - ROUNDS },
    (_, at) => cards[(at * STRIDE) % cards.length] ?? [],
  ).flat();
  const site = await serveSite({ DATA_DIR: copyOfData(bench), COLLECTIONS: 'on' });
  const { key } = z.object({ key: z.string() }).parse(await post(`${site.url}/api/collection`, {}));
  const owner = { authorization: `Bearer ${key}` };
  const csv = csvOf(owned, cards.length);
  const filling = await timeOf(() =>
    post(site.url + COLLECTION_CSV_PATH, { ...owner, 'content-type': 'text/csv' }, csv),
  );
  // So that the first page's time is the collection's, and not that of loading the catalogue.
  await fetchPage(site.url + searchHref({ q: 'dragon' }));
  const firstPage = await timeOf(() => fetchPage(site.url + COLLECTION_PATH, owner));

  const random = seeded(bench.seed);
  const asJson = { ...owner, 'content-type': 'application/json' };
  const contenders: ((job: Job) => Promise<unknown>)[] = [
    pageOn(site),
    () =>
      post(
        `${site.url}/api/collection/holdings`,
        asJson,
        JSON.stringify({ card: random.pick(cards).id }),
      ),
    () => {
      const keys = new URLSearchParams(random.pick(SEARCHES)(random.pick(owned)));
      return fetchPage(`${site.url}${COLLECTION_PATH}?${keys}`, owner);
    },
  ];
  await race(bench.warmUp.slice(0, WARM_UP_ROUNDS), contenders);
  const [search = [], add = [], page = []] = await race(bench.jobs.slice(0, ROUNDS), contenders);
  const memory = memoryOf(site.pid);
  await site.stop();
  return {
    filling,
    firstPage,
    memory,
    search: spreadOf(search),
    add: spreadOf(add),
    page: spreadOf(page),
  };
}

export async function benchCollection(bench: Bench): Promise<void> {
  const { search, page, add } = await measure(bench, USUAL);
  const beside = (spread: Spread, other: Spread): string =>
    `${describeSpread(spread)}: ${ratio(spread.p95, other.p95)} at p95`;
  say('A plain search’s page', describeSpread(search));
  say(`A page of ${formatCount(USUAL)} holdings`, `${beside(page, search)} (target 3)`);
  say('An add', `${beside(add, search)} (target 1)`);

  const [small, large] = [await measure(bench, SMALL), await measure(bench, LARGEST)];
  const growth = (label: string, of: (figures: Figures) => number, spell = ms): void =>
    say(label, `${spell(of(small))} and ${spell(of(large))}: ${ratio(of(large), of(small))}`);
  say('Holdings', `${formatCount(SMALL)} and ${formatCount(LARGEST)} (target 10 times)`);
  growth('A page at p95', (figures) => figures.page.p95);
  growth('An add at p95', (figures) => figures.add.p95);
  growth('The first page', (figures) => figures.firstPage);
  growth('The import', (figures) => figures.filling);
  growth('The server’s memory', (figures) => figures.memory, megabytes);
}
