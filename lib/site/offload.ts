// SQLite and the pricing of a list block the thread that they run on, so long work goes to worker threads.
import { existsSync } from 'node:fs';
import type { Catalogue } from '@/lib/catalogue';
import { hasManyWords, isCostly } from '@/lib/catalogue/cost';
import { isZip } from '@/lib/lists/read/workbook';
import { processWide } from '@/lib/process-wide';
import { workerScript } from '@/lib/workers';
import type { Visitor } from '@/types/live';
import { runJob, type JobInput, type JobName, type JobOutput } from './jobs';
import { FairQueue } from './queue';
import type { Site } from './site';
import { Thread, type ThreadLimits } from './thread';
import type { Task } from './worker';

/** Each kind of work has a queue and a thread of its own, so that it never waits behind a longer kind. */
const LANES = {
  searches: { noun: 'search', seconds: 30, heapMb: 256 },
  'short lists': { noun: 'list', seconds: 60, heapMb: 256 },
  'long lists': { noun: 'list', seconds: 180, heapMb: 384 },
} satisfies Record<string, ThreadLimits>;
type Lane = keyof typeof LANES;

/** About 2,000 rows of a CSV export. */
const LONG_LIST_BYTES = 200_000;
/** A small workbook may unpack to a very long list. */
const LONG_WORKBOOK_BYTES = 20_000;
const POSTGRES_SEARCHES_AT_ONCE = 4;

/** PostgreSQL searches in its own processes, and under its own time limit. */
const needsNoThread = ({ location }: Site, lane: Lane): boolean =>
  lane === 'searches' && typeof location === 'object';

export function queueOf(site: Site, lane: Lane): FairQueue {
  const atOnce = needsNoThread(site, lane) ? POSTGRES_SEARCHES_AT_ONCE : 1;
  return processWide(`queue:${lane}:${atOnce}`, () => new FairQueue(atOnce));
}

/** Null on a serverless host, which deploys only Next's own bundles. */
function threadOf(lane: Lane): Thread | null {
  return processWide(`thread:${lane}`, () => {
    const script = workerScript('site');
    return existsSync(script) ? new Thread(script, LANES[lane]) : null;
  });
}

/** The one way off the main thread. Throws `Overloaded` or `OverLimit`, or if the visitor leaves. */
function offload<Name extends JobName>(
  site: Site,
  visitor: Visitor,
  lane: Lane,
  job: Omit<Task<Name>, 'location'>,
): Promise<JobOutput<Name>> {
  const { catalogue, location } = site;
  return queueOf(site, lane).run(visitor, () => {
    const thread = location && !needsNoThread(site, lane) && threadOf(lane);
    if (!thread) return runJob(catalogue, job.name, job.input);
    // A thread reads from the primary, since it cannot tell whether a replica has this request's writes.
    const primary = typeof location === 'string' ? location : { url: location.url };
    const task: Task<Name> = { ...job, location: primary };
    return thread.run<JobOutput<Name>>(task, visitor.signal);
  });
}

function laneOf(source: string | Uint8Array): Lane {
  const isWorkbook = typeof source !== 'string' && isZip(source);
  const isLong = source.length >= (isWorkbook ? LONG_WORKBOOK_BYTES : LONG_LIST_BYTES);
  return isLong ? 'long lists' : 'short lists';
}

export function runListJob<Name extends Exclude<JobName, 'search' | 'checkWords'>>(
  site: Site,
  visitor: Visitor,
  name: Name,
  input: JobInput<Name> & { source: string | Uint8Array },
): Promise<JobOutput<Name>> {
  if (input.source === '') return runJob<Name>(site.catalogue, name, input);
  return offload<Name>(site, visitor, laneOf(input.source), { name, input });
}

export function runLongChange(
  site: Site,
  visitor: Visitor,
  input: JobInput<'changeMany'>,
): Promise<JobOutput<'changeMany'>> {
  return offload(site, visitor, 'long lists', { name: 'changeMany', input });
}

/** The site for one request, whose costly searches wait their turn and hold up nobody else. */
export function siteFor(site: Site, visitor: Visitor): Site {
  const search: Catalogue['search'] = (selection, window) =>
    isCostly(selection)
      ? offload(site, visitor, 'searches', { name: 'search', input: { selection, window } })
      : site.catalogue.search(selection, window);
  const checkWords: Catalogue['checkWords'] = (text) =>
    hasManyWords([text])
      ? offload(site, visitor, 'searches', { name: 'checkWords', input: { text } })
      : site.catalogue.checkWords(text);
  return { ...site, catalogue: { ...site.catalogue, search, checkWords } };
}
