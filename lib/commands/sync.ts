import { countOf } from '@/lib/format/counts';
import { settings } from '@/lib/settings';
import { createTcgcsv } from '@/lib/sources/tcgcsv';
import { syncJustTcg } from '@/lib/sync/justtcg';
import { syncTcgcsv } from '@/lib/sync/tcgcsv';
import type { SyncReport } from '@/lib/sync/turns';
import { version } from '@/package.json';
import { withProgress, withSite } from './with-site';

function tell({ sets, cards, left, unlisted, faults }: SyncReport): void {
  const rest = left > 0 ? ` ${countOf(left, 'set')} to go.` : '';
  console.log(`Fetched ${countOf(cards, 'card')} and finished ${countOf(sets, 'set')}.${rest}`);
  if (unlisted > 0)
    console.log(`No longer listed, and so without a price: ${countOf(unlisted, 'product')}.`);
  if (faults.length === 0) return;
  throw new Error(
    [...faults, 'What was fetched is stored, and the next run goes on from there.'].join('\n'),
  );
}

export function syncTcgcsvCommand({ game }: { game: string[] }): Promise<void> {
  return withSite(async ({ catalogue }) => {
    const source = createTcgcsv({ baseUrl: settings().TCGCSV_BASE_URL, version });
    const report = await withProgress(({ show }) => syncTcgcsv(catalogue, source, game, show));
    if (report.cards > 0) await catalogue.tidy();
    if (report.sets > 0 || report.faults.length > 0) tell(report);
    else console.log('Up to date: the catalogue has TCGCSV’s latest build already.');
  });
}

export function syncJustTcgCommand({ game }: { game: string[] }): Promise<void> {
  return withSite(async ({ live }) => {
    if (!live)
      throw new Error('Set JUSTTCG_API_KEY first. `npx cardsift sync tcgcsv` needs no key.');
    const report = await withProgress(({ show }) => syncJustTcg(live, game, show));
    tell(report);
    if (report.isBudgetSpent) {
      console.log(
        'The rest of today’s budget is kept for visitors. Run this again tomorrow to go on.',
      );
    }
  });
}
