// SQLite and the pricing of a list block the thread that they run on, so long work goes to worker threads.
import { existsSync } from 'node:fs';
import { Piscina } from 'piscina';
import { hasManyWords, isCostly } from '@/lib/catalogue/cost';
import { processWide } from '@/lib/process-wide';
import { workerScript } from '@/lib/workers';
import type { Visitor } from '@/types/live';
import { runJob, type JobInput, type JobName, type JobOutput } from './jobs';
import { FairQueue } from './queue';
import type { Site } from './site';
import { takingTurns } from './turns';
import type { Task } from './worker';

/** About 2,000 rows of a CSV export. A shorter list should not wait behind a whole collection. */
const LONG_LIST_BYTES = 200_000;
const POSTGRES_SEARCHES_AT_ONCE = 4;

const queue = (name: string, concurrency = 1): FairQueue =>
  processWide(`queue:${name}`, () => new FairQueue(concurrency));

const isPostgres = ({ location }: Site): boolean => typeof location === 'object';

export function searchQueue(site: Site): FairQueue {
  return isPostgres(site) ? queue('postgres', POSTGRES_SEARCHES_AT_ONCE) : queue('searches');
}

export function listQueues(): [short: FairQueue, long: FairQueue] {
  return [queue('lists'), queue('long lists')];
}

/** One thread for each queue. Null on a serverless host, which deploys only Next's own bundles. */
function pool(): Piscina | null {
  return processWide('pool', () => {
    const filename = workerScript('site');
    if (!existsSync(filename)) return null;
    return new Piscina({ filename, minThreads: 0, maxThreads: 3, idleTimeout: 600_000 });
  });
}

async function inThread<Name extends JobName>(
  { catalogue, location }: Site,
  name: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  const threads = location && pool();
  if (!threads) return runJob(catalogue, name, input);
  // A thread reads from the primary, since it cannot tell whether a replica has this request's writes.
  const task: Task<Name> = {
    location: typeof location === 'string' ? location : { url: location.url },
    name,
    input,
  };
  return threads.run(task);
}

export function runListJob<Name extends Exclude<JobName, 'search' | 'checkWords'>>(
  site: Site,
  visitor: Visitor,
  name: Name,
  input: JobInput<Name> & { source: string | Uint8Array },
): Promise<JobOutput<Name>> {
  if (input.source === '') return runJob<Name>(site.catalogue, name, input);
  const [short, long] = listQueues();
  const lists = input.source.length < LONG_LIST_BYTES ? short : long;
  return lists.run(visitor, () => inThread<Name>(site, name, input));
}

/** The site for one request, whose costly searches wait their turn and hold up nobody else. */
export function siteFor(site: Site, visitor: Visitor): Site {
  const { catalogue } = site;
  const inTurn = takingTurns();
  return {
    ...site,
    catalogue: {
      ...catalogue,
      search(selection, window) {
        const inPlace = (): Promise<JobOutput<'search'>> => catalogue.search(selection, window);
        if (!isCostly(selection)) return inTurn(inPlace);
        const offloaded = (): Promise<JobOutput<'search'>> =>
          inThread(site, 'search', { selection, window });
        return searchQueue(site).run(visitor, isPostgres(site) ? inPlace : offloaded);
      },
      findCandidates: (query) => inTurn(() => catalogue.findCandidates(query)),
      checkWords: (text) =>
        hasManyWords([text]) && !isPostgres(site)
          ? searchQueue(site).run(visitor, () => inThread(site, 'checkWords', { text }))
          : inTurn(() => catalogue.checkWords(text)),
    },
  };
}
