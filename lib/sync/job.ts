// What a keyless source is given to do its work, and what it reports.
import type { Catalogue, Notes, ShowProgress } from '@/lib/catalogue';
import type { Settings } from '@/lib/settings';
import type { FetchFailure, PoliteHttp } from '@/lib/sources/http';

export interface SyncJob {
  catalogue: Catalogue;
  settings: Settings;
  /** To the source's own address, and to another that it relies on. */
  http: PoliteHttp;
  httpTo(baseUrl: string): PoliteHttp;
  games: readonly string[];
  /** False if its own command asked for it. */
  isScheduled: boolean;
  show: ShowProgress;
}

export interface SyncResult {
  /** What it did, in a sentence or two. */
  summary: string;
  faults: string[];
  /** Whether it went through all its work, even if parts failed. */
  isFinished: boolean;
  isBlocked?: boolean;
  /** Whether it wrote so much that the catalogue's indexes are worth tidying. */
  wroteMuch?: boolean;
  /** When the service should have something new, if that is known. */
  expectedAt?: number;
}

export function describeFailure(what: string, { cause, detail }: FetchFailure): string {
  const advice =
    cause === 'blocked' ? ' Stopped, as the service asks. Wait ten minutes at least.' : '';
  return `${what}: ${detail.replace(/\.?$/, '.')}${advice}`;
}

/** The result of a sync that could not go on. */
export function stoppedBy(what: string, failure: FetchFailure): SyncResult {
  const faults = [describeFailure(what, failure)];
  return { summary: '', faults, isFinished: false, isBlocked: failure.cause === 'blocked' };
}

/** Notes which parts of a sync have had one version of a service's data, so that a second run resumes. */
export class Checkpoints {
  constructor(
    private readonly notes: Notes,
    private readonly version: string | number,
  ) {}

  async pending<T>(items: readonly T[], keyOf: (item: T) => string): Promise<T[]> {
    const done = await this.notes.read(items.map(keyOf), Date.now());
    return items.filter((item) => done.get(keyOf(item)) !== this.version);
  }

  mark(key: string): Promise<void> {
    return this.notes.write([{ key, value: this.version, expires: null }], Date.now());
  }
}
