// Runs keyless sources: one process at a time, politely, and with a record of how it went.
import type { Catalogue, ShowProgress } from '@/lib/catalogue';
import { today } from '@/lib/format/days';
import { explain } from '@/lib/format/errors';
import type { Settings } from '@/lib/settings';
import { PoliteHttp } from '@/lib/sources/http';
import manifest from '@/package.json' with { type: 'json' };
import type { SyncResult } from './job';
import { isLeased, withLease } from './lease';
import { isDue, readState, stateAfter, writeState } from './schedule';
import { SOURCES, type KeylessSource } from './sources';

const SAVE_EVERY_MS = 1000;

export interface RunOptions {
  /** By default those of `GAMES`. */
  games?: readonly string[];
  show?: ShowProgress;
  pauseMs?: number;
  /** Does nothing, and answers null, if the source turns out not to be due. */
  onlyIfDue?: boolean;
}

/** Throws if another process is at this source. Any other failure is in the result. */
export function runSource(
  catalogue: Catalogue,
  settings: Settings,
  source: KeylessSource,
  { games = settings.GAMES, show, pauseMs, onlyIfDue }: RunOptions = {},
): Promise<SyncResult | null> {
  const { notes } = catalogue;
  return withLease(notes, source.name, async (confirmLease) => {
    const state = await readState(notes, source);
    if (onlyIfDue && !isDue(state, games)) return null;
    let progress = { done: 0, total: 0 };
    let saved = { at: -Infinity, done: 0 };

    async function beforeRequest(): Promise<void> {
      await confirmLease();
      const count = state.requests.day === today() ? state.requests.count : 0;
      if (count >= source.requestsADay) {
        throw new Error(`Today’s ${source.requestsADay} requests to ${source.title} are spent.`);
      }
      state.requests = { day: today(), count: count + 1 };
      if (progress.done === saved.done && Date.now() - saved.at < SAVE_EVERY_MS) return;
      saved = { at: Date.now(), done: progress.done };
      await writeState(notes, source, { ...state, progress: { ...progress, at: saved.at } });
    }

    const httpTo = (baseUrl: string): PoliteHttp =>
      new PoliteHttp({
        baseUrl,
        version: manifest.version,
        contact: settings.SYNC_CONTACT,
        pauseMs,
        beforeRequest,
      });

    let result: SyncResult;
    try {
      result = await source.run({
        catalogue,
        games,
        settings,
        isScheduled: onlyIfDue ?? false,
        http: httpTo(source.baseUrl(settings)),
        httpTo,
        show(done, total, detail) {
          progress = { done, total };
          show?.(done, total, detail);
        },
      });
      if (result.wroteMuch) await catalogue.tidy();
    } catch (error) {
      result = { summary: '', faults: [explain(error)], isFinished: false };
    }
    await confirmLease();
    await writeState(notes, source, stateAfter({ ...state, games: [...games] }, source, result));
    return result;
  });
}

export function wantedSources(settings: Settings): KeylessSource[] {
  return SOURCES.filter((source) => source.isWanted(settings));
}

export function sourcesToRun(settings: Settings): KeylessSource[] {
  return wantedSources(settings).sort((a, b) => Number(!a.runsFirst) - Number(!b.runsFirst));
}

/** Those that are due, and that no process is at. */
export async function dueSources(
  { notes }: Catalogue,
  settings: Settings,
): Promise<KeylessSource[]> {
  const due: KeylessSource[] = [];
  for (const source of sourcesToRun(settings)) {
    if (
      isDue(await readState(notes, source), settings.GAMES) &&
      !(await isLeased(notes, source.name))
    )
      due.push(source);
  }
  return due;
}
