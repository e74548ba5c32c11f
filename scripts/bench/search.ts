import type { Catalogue } from '@/lib/catalogue';
import { shownListings } from '@/lib/prices/convert';
import { runSearch } from '@/lib/search/run';
import { PAGE_SIZE } from '@/types/search';
import { describeSpread, race, ratio, say, spreadOf, timeOf, type Spread } from './figures';
import { openMiniSearch, openOrama } from './peers';
import type { Bench } from './setup';
import type { Job } from './workload';

/** A search as the page makes it: with its cards, exact total and every facet's counts. */
export function searchOn(catalogue: Catalogue): (job: Job) => Promise<unknown> {
  return async ({ search }) => {
    const window = { offset: (search.page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
    const { results, pricing } = await runSearch(catalogue, search, window);
    return shownListings(results.listings, pricing);
  };
}

export async function benchMarkets({ catalogue, jobs, warmUp }: Bench): Promise<void> {
  const views = [
    ['TCGplayer, in dollars', { market: 'tcgplayer', currency: null }],
    ['TCGplayer, in pounds', { market: 'tcgplayer', currency: 'GBP' }],
    ['Cardmarket, in euros', { market: 'cardmarket', currency: null }],
  ] as const;
  // Each view starts a job in turn, since the first finds the caches cold for it.
  const timeAll = async (some: Job[]): Promise<number[][]> => {
    const times = views.map((): number[] => []);
    for (const [at, job] of some.entries()) {
      for (let turn = at; turn < at + views.length; turn++) {
        const search = { ...job.search, ...views[turn % views.length]?.[1] };
        times[turn % views.length]?.push(
          await timeOf(() => searchOn(catalogue)({ ...job, search })),
        );
      }
    }
    return times;
  };
  await timeAll(warmUp);
  const spreads = (await timeAll(jobs)).map(spreadOf);
  for (const [at, spread] of spreads.entries()) {
    const [{ p50, p95 } = spread] = spreads;
    const beside = `${ratio(spread.p50, p50)} at p50, ${ratio(spread.p95, p95)} at p95`;
    say(views[at]?.[0] ?? '', `${describeSpread(spread)}: ${beside}`);
  }
}

export async function benchSearch({ catalogue, cards, jobs, warmUp }: Bench): Promise<void> {
  await race(warmUp, [searchOn(catalogue)]);
  const [times = []] = await race(jobs, [searchOn(catalogue)]);
  say('Every kind', describeSpread(spreadOf(times)));
  const spreadFor = (kind: string): Spread =>
    spreadOf(times.filter((_, at) => jobs[at]?.kind === kind));
  for (const kind of new Set(jobs.map((job) => job.kind))) {
    const beside = ratio(spreadFor(kind).p95, spreadFor('whole name').p95);
    say(`  ${kind}`, `${describeSpread(spreadFor(kind))}: ${beside} a name at p95`);
  }

  // One at a time, so that neither is charged for collecting the other's garbage.
  const isCommon = (job: Job): boolean => job.isCommon;
  const ours = spreadOf(times.filter((_, at) => jobs[at]?.isCommon));
  say('Cardsift, on the common kinds', describeSpread(ours));
  for (const [name, open] of Object.entries({ Orama: openOrama, MiniSearch: openMiniSearch })) {
    const peer = await open(cards);
    const run = ({ search }: Job): unknown => peer(search);
    await race(warmUp.filter(isCommon).slice(0, 40), [run]);
    const theirs = spreadOf((await race(jobs.filter(isCommon), [run])).flat());
    say(name, `${describeSpread(theirs)}: ${ratio(theirs.p95, ours.p95)} ours at p95`);
  }
}
