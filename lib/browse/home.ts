import 'server-only';
import { cached } from '@/lib/format/cached';
import type { Catalogue } from '@/lib/catalogue';
import { Converter, shownListings } from '@/lib/prices/convert';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { viewOf } from '@/lib/url/price-view';
import { HOME_MOVERS_MIN } from '@/lib/url/search';
import type { Home, Movers } from '@/types/answer';
import type { Day } from '@/types/card';
import type { Overview } from '@/types/catalogue';
import type { Visitor } from '@/types/live';
import { DEFAULT_PRICE_VIEW, type Pricing } from '@/types/money';
import { currentOverview } from './sets';
import { runSearch } from '@/lib/search/run';
import { NO_LISTINGS } from '@/lib/search/attempts';
import { awaitedTrends } from '@/lib/search/trends';
import type { Site } from '@/lib/site/site';

type Highlights = Pick<Home, 'gainers' | 'losers' | 'awaitedTrends' | 'examples'>;

const MOVERS_SHOWN = 5;
/** More than are shown, since a few may have been priced in a later week. */
const MOVERS_CONSIDERED = 40;
const EXAMPLES_SHOWN = 5;
const EXAMPLES = [
  'charizard 4/102',
  'sol ring alpha',
  'blue eyes white dragon',
  'luffy under $20',
  'pikachu reverse holo',
  'charizard',
  'command and conquer',
  'mewtwo or mew',
  'dragon over $50',
];

/** The gainers or losers of the latest week in which any game was priced. */
async function movers(
  catalogue: Catalogue,
  { games }: Overview,
  sort: 'gainers' | 'losers',
  pricing: Pricing,
): Promise<Movers | null> {
  const priced = games.flatMap(({ id, pricedOn }) => (pricedOn === null ? [] : [{ id, pricedOn }]));
  const weekEnd = Math.max(...priced.map(({ pricedOn }) => pricedOn));
  const isThatWeek = (day: Day): boolean => Math.abs(day - weekEnd) < 7;
  const recent = priced.filter(({ pricedOn }) => isThatWeek(pricedOn)).map(({ id }) => id);
  const game = recent.length < priced.length ? recent.sort() : [];
  // To one digit, as $5 is €4 or ¥800.
  const min = Number(new Converter(pricing).now(HOME_MOVERS_MIN).toPrecision(1));
  const search = { game, sort, min, ...viewOf(pricing) };
  const window = { offset: 0, limit: MOVERS_CONSIDERED };
  const { results } = await runSearch(catalogue, { ...EMPTY_SEARCH, ...search }, window);

  const sign = sort === 'gainers' ? 1 : -1;
  const listings = shownListings(results.listings, pricing)
    .filter(({ offer }) => {
      const price = offer?.price;
      return price && isThatWeek(price.day) && sign * (price.weekChange ?? 0) > 0;
    })
    .slice(0, MOVERS_SHOWN);
  const days = listings.flatMap(({ offer }) => offer?.price?.day ?? []);
  return days.length > 0
    ? { listings, ends: [Math.min(...days), Math.max(...days)], search }
    : null;
}

async function workingExamples(catalogue: Catalogue): Promise<string[]> {
  const found: string[] = [];
  for (const q of EXAMPLES) {
    const search = { ...EMPTY_SEARCH, q };
    const { results, corrected } = await runSearch(catalogue, search, NO_LISTINGS, {
      mayLoosen: false,
    });
    if (results.total > 0 && !corrected && found.push(q) === EXAMPLES_SHOWN) break;
  }
  return found;
}

/** Cached per overview, which is replaced whenever the cards change. A crowd shares one computation. */
const highlightsByCurrency = cached<Overview, Map<string, Promise<Highlights>>>(() => new Map());

async function highlightsOf(
  catalogue: Catalogue,
  overview: Overview,
  pricing: Pricing,
): Promise<Highlights> {
  const cache = highlightsByCurrency(overview);
  const key = `${pricing.currency} ${pricing.rates?.day}`;
  // The shared one fails if the visitor who began it leaves.
  const shared = cache.has(key) && (await cache.get(key)?.catch(() => null));
  if (shared) return shared;
  const found = (async () => ({
    gainers: await movers(catalogue, overview, 'gainers', pricing),
    losers: await movers(catalogue, overview, 'losers', pricing),
    awaitedTrends: await awaitedTrends(catalogue, pricing.market),
    examples: await workingExamples(catalogue),
  }))();
  cache.set(key, found);
  return found;
}

export async function answerHome(
  site: Site,
  visitor: Visitor,
  view = DEFAULT_PRICE_VIEW,
): Promise<Home> {
  const pricing = await site.catalogue.pricing(view);
  const { overview, delay } = await currentOverview(site, visitor, pricing.market);
  const found = await highlightsOf(site.catalogue, overview, pricing);
  return { ...overview, ...found, delay, pricing };
}
