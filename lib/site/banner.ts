import type { Notes } from '@/lib/catalogue';
import { today } from '@/lib/format/days';
import { settings } from '@/lib/settings';
import { wantedSources } from '@/lib/sync/run';
import { progressOf, readState } from '@/lib/sync/schedule';
import type { SiteBanner } from '@/types/answer';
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

/** What every page says about the state of its prices. */
export async function bannerOf(site: Site, market?: Market): Promise<SiteBanner> {
  const source = wantedSources(settings()).find(({ name }) => name === 'tcgcsv');
  const { readLagging } = await syncNotesOf(site);
  const state = source && (await readState({ read: readLagging }, source));
  return {
    isDemo: site.isDemo,
    syncing: state && !state.hasFinished ? progressOf(state) : null,
    outdatedSince: await outdatedSince(site, market),
    credits: wantedSources(settings()).flatMap(({ credit }) => credit ?? []),
  };
}
