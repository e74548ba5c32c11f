// Magic's past prices. The files are large, so the schedule fetches them only when days are missing.
import { z } from 'zod';
import { countOf, formatCount } from '@/lib/format/counts';
import { dayOf, formatDay } from '@/lib/format/days';
import { MAGIC } from '@/lib/games/magic';
import { inMarket } from '@/lib/prices/convert';
import { fetchBuildDay, readHistories } from '@/lib/sources/mtgjson';
import type { Card, Day, PricePoint } from '@/types/card';
import { MARKETS, type Market } from '@/types/money';
import { stoppedBy, type SyncJob, type SyncResult } from './job';
import { isLeased } from './lease';
import { gameNote } from './tcgcsv';

const NOTE = 'mtgjson:filled';
/** A day that fewer of the sets lack is not worth the download. */
const GAP_SHARE = 0.1;
/** While TCGCSV does not get through all of Magic, this many times the sets are worth another. */
const MORE_SETS = 1.05;
/** Among fewer series, most may disagree by chance. */
const ENOUGH_TO_JUDGE = 10;
const WAIT_FOR_BUILD_MS = 3 * 3_600_000;

const fillSchema = z.object({
  /** For each market, the day up to which all has been filled that can be. */
  through: z.partialRecord(z.enum(MARKETS), z.number()),
  sets: z.number(),
  /** Whether TCGCSV's last sync had got through all of Magic. */
  hadAllSets: z.boolean(),
});
type Fill = z.infer<typeof fillSchema>;
type Series = readonly PricePoint[];

/** What the catalogue holds of Magic now, judged by a card or two of each set. */
interface Sample extends Omit<Fill, 'through'> {
  markets: { market: Market; series: Series[] }[];
}

function lastDayOf(series: readonly Series[]): Day {
  return Math.max(0, ...series.map((prices) => prices.at(-1)?.[0] ?? 0));
}

function seriesIn(cards: readonly Card[], market: Market): Series[] {
  return cards
    .flatMap((card) => inMarket(card, market).variants)
    .filter(({ source, prices }) => source === market && prices.length > 0)
    .map(({ prices }) => prices);
}

async function takeSample({ catalogue, settings }: SyncJob): Promise<Sample> {
  const cards = await catalogue.sampleOfSets(MAGIC.id);
  const markets = MARKETS.filter((market) => market === 'tcgplayer' || settings.CARDMARKET)
    .map((market) => ({ market, series: seriesIn(cards, market) }))
    .filter(({ series }) => series.length > 0);
  const key = gameNote(MAGIC.id);
  const wholeBuild = Number((await catalogue.notes.read([key], Date.now())).get(key));
  return {
    markets,
    sets: new Set(cards.map(({ set }) => set.name)).size,
    hadAllSets: dayOf(wholeBuild) >= lastDayOf(seriesIn(cards, 'tcgplayer')),
  };
}

/** Whether it skips a day between those two, other than while it had no price. */
function hasGap(prices: Series, after: Day, until: Day): boolean {
  return prices.some(([day, cents], at) => {
    const first = Math.max(day, after) + 1;
    return cents > 0 && first <= until && first < (prices[at + 1]?.[0] ?? 0);
  });
}

/** Whether a file that ends on `buildDay` has anything to add to the last fill. */
function lacksDays(sample: Sample, last: Fill | undefined, buildDay: Day): boolean {
  if (!last) return true;
  if (!last.hadAllSets && (sample.hadAllSets || sample.sets > last.sets * MORE_SETS)) return true;
  return sample.markets.some(({ market, series }) => {
    const through = last.through[market];
    if (through === undefined) return true;
    const broken = series.filter((prices) => hasGap(prices, through, buildDay));
    return broken.length >= series.length * GAP_SHARE;
  });
}

/** No day after a series' last is filled, so a gap may yet open there. */
function fillOf({ markets, sets, hadAllSets }: Sample, buildDay: Day): Fill {
  const through: Fill['through'] = {};
  for (const { market, series } of markets) through[market] = Math.min(buildDay, lastDayOf(series));
  return { through, sets, hadAllSets };
}

const done = (summary: string): SyncResult => ({ summary, faults: [], isFinished: true });

async function fill(job: SyncJob, sample: Sample, buildDay: Day): Promise<SyncResult> {
  const { catalogue, http, show } = job;
  let [filled, agreeing, disagreeing] = [0, 0, 0];
  const read = await readHistories(http, {
    markets: sample.markets.map(({ market }) => market),
    show,
    async store(histories) {
      const counts = await catalogue.fillHistories(histories);
      filled += counts.filled;
      agreeing += counts.agreeing;
      disagreeing += counts.disagreeing;
    },
  });
  if (!read.ok) return stoppedBy('MTGJSON’s prices', read.failure);
  const skipped = `${formatCount(disagreeing)} series that disagree with the prices held`;
  if (disagreeing >= ENOUGH_TO_JUDGE && disagreeing > agreeing) {
    const detail = `held back ${skipped}, which is most of them`;
    return stoppedBy('MTGJSON’s prices', { cause: 'malformed', detail });
  }
  const value = fillOf(sample, buildDay);
  await catalogue.notes.write([{ key: NOTE, value, expires: null }], Date.now());
  const summary = `Filled ${countOf(filled, 'price series', 'price series')} from the file of ${formatDay(buildDay)}.`;
  return done(disagreeing > 0 ? `${summary} Skipped ${skipped}.` : summary);
}

export async function syncMtgjson(job: SyncJob): Promise<SyncResult> {
  const { notes } = job.catalogue;
  if (job.isScheduled && (await isLeased(notes, 'tcgcsv')))
    return done('Magic’s history waits for TCGCSV’s sync to end.');
  const sample = await takeSample(job);
  if (sample.markets.length === 0)
    return done('There is no history to fill until TCGCSV has brought Magic’s cards.');

  const last = fillSchema.safeParse((await notes.read([NOTE], Date.now())).get(NOTE)).data;
  const isNeeded = (buildDay: Day): boolean =>
    !job.isScheduled || lacksDays(sample, last, buildDay);
  if (!isNeeded(Infinity)) return done('Up to date: Magic’s history has no new gap.');
  const build = await fetchBuildDay(job.http);
  if (!build.ok) return stoppedBy('The day of MTGJSON’s last build', build.failure);
  if (isNeeded(build.value)) return fill(job, sample, build.value);
  const waiting = done('Magic’s history has a gap, which MTGJSON’s next build should close.');
  return { ...waiting, expectedAt: Date.now() + WAIT_FOR_BUILD_MS };
}
