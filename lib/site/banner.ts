import type { Notes } from '@/lib/catalogue';
import { today } from '@/lib/format/days';
import { settings } from '@/lib/settings';
import { wantedSources } from '@/lib/sync/run';
import { progressOf, readState } from '@/lib/sync/schedule';
import type { FirstSync, SiteBanner } from '@/types/answer';
import type { Day } from '@/types/card';
import type { Market } from '@/types/money';
import { realSite, type Site } from './site';

/** Prices are a day old for most of each day, and one late build is no cause for alarm. */
const FRESH_DAYS = 2;

/** The day of the newest game's typical price, if that is too long ago. A key keeps TCGplayer's fresh. */
export async function outdatedSince(
  { catalogue, live, isDemo }: Site,
  market: Market = 'tcgplayer',
): Promise<Day | null> {
  if (isDemo || (live && market === 'tcgplayer')) return null;
  const days = (await catalogue.overview(market)).games.flatMap(({ pricedOn }) => pricedOn ?? []);
  const newest = Math.max(...days);
  return days.length > 0 && today() - newest > FRESH_DAYS ? newest : null;
}

/** The demo has a database of its own, and no sync writes there. */
export async function syncNotesOf(site: Site): Promise<Notes> {
  return (site.isDemo ? await realSite() : site).catalogue.notes;
}

async function firstSyncOf(site: Site): Promise<FirstSync | null> {
  const source = wantedSources(settings()).find(({ name }) => name === 'tcgcsv');
  const { readLagging } = await syncNotesOf(site);
  const state = source && (await readState({ read: readLagging }, source));
  if (!state || state.lastSuccess !== null) return null;

  const progress = progressOf(state);
  if (progress) return { state: 'running', ...progress };
  const { AUTO_SYNC } = settings();
  if (state.lastError) {
    const retryAt = AUTO_SYNC ? state.nextRun : null;
    return { state: 'failed', reason: state.lastError.message, retryAt };
  }
  // It is about to start, perhaps after another source.
  if (AUTO_SYNC) return { state: 'running', done: 0, total: 0 };
  // Progress that has gone silent is all that a killed sync leaves.
  return state.progress && { state: 'failed', reason: 'It was stopped half-way.', retryAt: null };
}

/** What every page says about the state of its prices. */
export async function bannerOf(site: Site, market?: Market): Promise<SiteBanner> {
  return {
    isDemo: site.isDemo,
    firstSync: await firstSyncOf(site),
    outdatedSince: await outdatedSince(site, market),
    credits: wantedSources(settings()).flatMap(({ credit }) => credit ?? []),
  };
}
