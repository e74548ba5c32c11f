// Cardmarket's prices, for the games whose ids some source pairs with TCGplayer's.
import { countOf, formatCount } from '@/lib/format/counts';
import { DAY_MS, formatDay, today } from '@/lib/format/days';
import { knownGame } from '@/lib/games';
import { LORCANA } from '@/lib/games/lorcana';
import { MAGIC } from '@/lib/games/magic';
import { fetchGuide } from '@/lib/sources/cardmarket';
import { fetchLorcanaPairs } from '@/lib/sources/lorcanajson';
import type { PriceGuide } from '@/types/card';
import { syncScryfall } from './facts';
import { holdBack, type Prices } from './hold-back';
import { describeFailure, type SyncJob, type SyncResult } from './job';
import { replaceLinks } from './market-links';

const LORCANA_NOTE = 'lorcanajson:fetched';

/** `sync scryfall` keeps Magic's links up to date. It is run from here only if there are none yet. */
async function linkMagic(job: SyncJob): Promise<string[]> {
  if (await job.catalogue.hasMarketLinks(MAGIC.id)) return [];
  return (await syncScryfall({ ...job, http: job.httpTo(job.settings.SCRYFALL_BASE_URL) })).faults;
}

async function linkLorcana({ catalogue, settings, httpTo }: SyncJob): Promise<string[]> {
  const { notes } = catalogue;
  if ((await notes.read([LORCANA_NOTE], Date.now())).has(LORCANA_NOTE)) return [];
  const pairs = await fetchLorcanaPairs(httpTo(settings.LORCANAJSON_BASE_URL));
  if (!pairs.ok) return [describeFailure('LorcanaJSON’s ids', pairs.failure)];
  const heldBack = await replaceLinks(catalogue, LORCANA.id, pairs.value, today());
  if (heldBack) return [`LorcanaJSON’s ids: ${heldBack.reason}`];
  await notes.write(
    [{ key: LORCANA_NOTE, value: true, expires: Date.now() + 7 * DAY_MS }],
    Date.now(),
  );
  return [];
}

/** For each game, what brings its links up to date. It returns its faults. */
const LINKERS = new Map<string, (job: SyncJob) => Promise<string[]>>([
  [MAGIC.id, linkMagic],
  [LORCANA.id, linkLorcana],
]);

function pricesOf(trends: PriceGuide['trends']): Prices {
  const prices = new Map<string, number>();
  for (const [product, { plain, foil }] of trends) {
    if (plain) prices.set(product, plain);
    if (foil) prices.set(`${product} foil`, foil);
  }
  return prices;
}

export async function syncCardmarket(job: SyncJob): Promise<SyncResult> {
  const { catalogue, http, show } = job;
  const { games } = await catalogue.overview();
  const covered = games.filter(
    ({ id, cards }) => cards > 0 && LINKERS.has(id) && job.games.includes(id),
  );
  const result: SyncResult = { summary: '', faults: [], isFinished: true };
  for (const [at, { id, name, cards }] of covered.entries()) {
    result.faults.push(...((await LINKERS.get(id)?.(job)) ?? []));
    const number = knownGame(id)?.cardmarket?.number;
    if (!number || !(await catalogue.hasMarketLinks(id))) continue;
    show(at, covered.length, `Cardmarket’s prices for ${name}`);
    const guide = await fetchGuide(http, id, number);
    if (!guide.ok) {
      result.faults.push(describeFailure(`Cardmarket’s guide for ${name}`, guide.failure));
      if (guide.failure.cause === 'blocked')
        return { ...result, isFinished: false, isBlocked: true };
      continue;
    }
    const heldBack = await holdBack(catalogue.notes, {
      subject: `cardmarket:${id}`,
      build: guide.value.createdAt,
      held: pricesOf(await catalogue.heldTrends(id)),
      incoming: pricesOf(guide.value.trends),
    });
    if (heldBack) {
      result.faults.push(`Cardmarket’s guide for ${name}: ${heldBack.reason}`);
      continue;
    }
    const priced = await catalogue.storeGuide(guide.value);
    result.summary += ` ${name}: ${formatCount(priced)} of ${countOf(cards, 'card')} have a price of ${formatDay(guide.value.day)}.`;
    result.expectedAt = Math.min(result.expectedAt ?? Infinity, guide.value.createdAt + DAY_MS);
    result.wroteMuch = true;
  }
  const none =
    'Cardmarket’s prices are linked for Magic and Lorcana, and neither is among the catalogue’s synced games.';
  return { ...result, summary: covered.length > 0 ? result.summary.trim() : none };
}
