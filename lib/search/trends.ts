// Which games have no weekly changes yet. Judged from their prices, since a source may bring history along.
import type { Catalogue } from '@/lib/catalogue';
import { cached } from '@/lib/format/cached';
import { trendStart } from '@/lib/prices/history';
import { NO_FILTERS } from '@/lib/url/search';
import type { AwaitedTrends } from '@/types/answer';
import type { Day } from '@/types/card';
import type { Overview } from '@/types/catalogue';
import type { Market } from '@/types/money';
import { isByChange, type Selection } from '@/types/search';
import { NO_LISTINGS } from './attempts';

/** A game's cards are synced together, so a few of them tell when its prices began. */
const SAMPLE = { offset: 0, limit: 9 };
const EVERY_CARD = { query: null, filters: NO_FILTERS, unique: 'prints' } as const;

async function gamesOf(catalogue: Catalogue, selection: Selection): Promise<string[]> {
  const { facets } = await catalogue.search(selection, NO_LISTINGS);
  const chosen = selection.filters.game;
  // A facet is counted without its own filter.
  return facets.game
    .filter(({ value, count }) => count > 0 && (chosen.length === 0 || chosen.includes(value)))
    .map(({ value }) => value);
}

async function startOf(catalogue: Catalogue, game: string, market: Market): Promise<Day | null> {
  const filters = { ...NO_FILTERS, game: [game] };
  const dearest: Selection = { ...EVERY_CARD, filters, sort: 'price-desc', market };
  const { listings } = await catalogue.search(dearest, SAMPLE);
  const starts = listings.flatMap(({ offer }) => trendStart(offer?.variant.prices ?? []) ?? []);
  return starts.sort((a, b) => a - b)[Math.floor(starts.length / 2)] ?? null;
}

/** Each market has its own overview, which is replaced whenever the cards change. */
const foundFor = cached<Overview, { games?: AwaitedTrends[] }>(() => ({}));

export async function awaitedTrends(
  catalogue: Catalogue,
  market: Market,
): Promise<AwaitedTrends[]> {
  const overview = await catalogue.overview(market);
  const found = foundFor(overview);
  if (found.games) return found.games;

  const moving = await gamesOf(catalogue, { ...EVERY_CARD, sort: 'gainers', market });
  const games: AwaitedTrends[] = [];
  for (const { id, name, pricedOn } of overview.games) {
    if (pricedOn === null || moving.includes(id)) continue;
    const start = await startOf(catalogue, id, market);
    if (start !== null) games.push({ id, name, start });
  }
  return (found.games = games);
}

/** Those that this search would find cards of, but for its sort by change. */
export async function awaitedTrendsIn(
  catalogue: Catalogue,
  selection: Selection,
): Promise<AwaitedTrends[]> {
  if (!isByChange(selection.sort)) return [];
  const awaited = await awaitedTrends(catalogue, selection.market ?? 'tcgplayer');
  if (awaited.length === 0) return [];
  const matching = await gamesOf(catalogue, { ...selection, sort: 'price-desc' });
  return awaited.filter(({ id }) => matching.includes(id));
}
