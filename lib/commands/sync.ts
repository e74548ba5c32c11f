import { setFlagsFromString } from 'node:v8';
import type { Catalogue } from '@/lib/catalogue';
import { chooseGames, SYNCABLE_GAMES } from '@/lib/games';
import { settings } from '@/lib/settings';
import type { SyncResult } from '@/lib/sync/job';
import { syncJustTcg } from '@/lib/sync/justtcg';
import { runSource, sourcesToRun, type RunOptions } from '@/lib/sync/run';
import { readState } from '@/lib/sync/schedule';
import type { KeylessSource } from '@/lib/sync/sources';
import { describeReport } from '@/lib/sync/turns';
import { withProgress, withSite } from './with-site';

function failIfAny(faults: string[]): void {
  if (faults.length === 0) return;
  throw new Error(
    [...faults, 'What was fetched is stored, and the next run goes on from there.'].join('\n'),
  );
}

function run(
  catalogue: Catalogue,
  source: KeylessSource,
  options: RunOptions,
): Promise<SyncResult | null> {
  // Collects garbage sooner, which keeps a sync of a large file within 400 MB.
  setFlagsFromString('--heap-growing-percent=50');
  return withProgress(({ show }) => runSource(catalogue, settings(), source, { ...options, show }));
}

/** Runs one source now, whether or not it is due. */
export function syncSource(source: KeylessSource, { game }: { game: string[] }): Promise<void> {
  const games = game.length > 0 ? chooseGames(game, SYNCABLE_GAMES) : undefined;
  return withSite(async ({ catalogue }) => {
    const { summary = '', faults = [] } = (await run(catalogue, source, { games })) ?? {};
    if (summary) console.log(summary);
    failIfAny(faults);
  });
}

export function syncWhatIsDue(): Promise<void> {
  return withSite(async ({ catalogue }) => {
    const faults: string[] = [];
    for (const source of sourcesToRun(settings())) {
      const result = await run(catalogue, source, { onlyIfDue: true });
      const { nextRun, lastError } = await readState(catalogue.notes, source);
      const why = lastError ? `, since its last run failed: ${lastError.message}` : '.';
      const waiting = `Not due before ${new Date(nextRun).toISOString()}${why}`;
      console.log(`${source.title}: ${result ? result.summary || 'Failed.' : waiting}`);
      faults.push(...(result?.faults ?? []));
    }
    failIfAny(faults);
  });
}

export function syncJustTcgCommand({ game }: { game: string[] }): Promise<void> {
  return withSite(async ({ live }) => {
    if (!live) throw new Error('Set JUSTTCG_API_KEY first. `npx cardsift sync` needs no key.');
    const report = await withProgress(({ show }) => syncJustTcg(live, game, show));
    console.log(describeReport(report));
    failIfAny(report.faults);
    if (report.isBudgetSpent) {
      console.log(
        'The rest of today’s budget is kept for visitors. Run this again tomorrow to go on.',
      );
    }
  });
}
