import 'server-only';
import type { Catalogue } from '@/lib/catalogue';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { HOME_MOVERS_MIN } from '@/lib/url/search';
import type { Home, Movers } from '@/types/answer';
import type { Day } from '@/types/card';
import type { Overview } from '@/types/catalogue';
import type { Visitor } from '@/types/live';
import { currentOverview } from './sets';
import { NO_LISTINGS, runSearch } from '@/lib/search/run';
import type { Site } from '@/lib/site/site';

type Highlights = Pick<Home, 'gainers' | 'losers' | 'examples'>;

const MOVERS_SHOWN = 5;
/** More than are shown, since a few may have been priced in a later week. */
const MOVERS_CONSIDERED = 40;
const EXAMPLES_SHOWN = 5;
const EXAMPLES = [
  'charizard 4/102',
  'sol ring alpha',
  'blue eyes white dragon',
  'luffy price<20',
  'pikachu is:foil',
  'charizard',
  'command and conquer',
  'mewtwo or mew',
  'dragon price>50',
];

/** The gainers or losers of the latest week in which any game was priced. */
async function movers(
  catalogue: Catalogue,
  { games }: Overview,
  sort: 'gainers' | 'losers',
): Promise<Movers | null> {
  const priced = games.flatMap(({ id, pricedOn }) => (pricedOn === null ? [] : [{ id, pricedOn }]));
  const weekEnd = Math.max(...priced.map(({ pricedOn }) => pricedOn));
  const isThatWeek = (day: Day): boolean => Math.abs(day - weekEnd) < 7;
  const recent = priced.filter(({ pricedOn }) => isThatWeek(pricedOn)).map(({ id }) => id);
  const game = recent.length < priced.length ? recent.sort() : [];
  const search = { game, sort, min: HOME_MOVERS_MIN };
  const window = { offset: 0, limit: MOVERS_CONSIDERED };
  const { results } = await runSearch(catalogue, { ...EMPTY_SEARCH, ...search }, window);

  const sign = sort === 'gainers' ? 1 : -1;
  const listings = results.listings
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
    const search = { ...EMPTY_SEARCH, q, verbatim: true };
    const { results } = await runSearch(catalogue, search, NO_LISTINGS);
    if (results.total > 0 && found.push(q) === EXAMPLES_SHOWN) break;
  }
  return found;
}

/** Cached per overview, which is replaced whenever the cards change. A crowd shares one computation. */
const highlights = new WeakMap<Overview, Promise<Highlights>>();

function findHighlights(catalogue: Catalogue, overview: Overview): Promise<Highlights> {
  const found = (async () => ({
    gainers: await movers(catalogue, overview, 'gainers'),
    losers: await movers(catalogue, overview, 'losers'),
    examples: await workingExamples(catalogue),
  }))();
  highlights.set(overview, found);
  found.catch(() => highlights.delete(overview));
  return found;
}

export async function answerHome(site: Site, visitor: Visitor): Promise<Home> {
  const { overview, delay } = await currentOverview(site, visitor);
  // The shared one fails if the visitor who began it leaves.
  const shared = await highlights.get(overview)?.catch(() => null);
  return { ...overview, ...(shared ?? (await findHighlights(site.catalogue, overview))), delay };
}
