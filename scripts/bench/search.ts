import type { Catalogue } from '@/lib/catalogue';
import { runSearch } from '@/lib/search/run';
import { PAGE_SIZE } from '@/types/search';
import { describeSpread, race, ratio, say, spreadOf, type Spread } from './figures';
import { openMiniSearch, openOrama } from './peers';
import type { Bench } from './setup';
import type { Job } from './workload';

/** A search as the page makes it: with its cards, exact total and every facet's counts. */
export function searchOn(catalogue: Catalogue): (job: Job) => Promise<unknown> {
  return ({ search }) =>
    runSearch(catalogue, search, { offset: (search.page - 1) * PAGE_SIZE, limit: PAGE_SIZE });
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
