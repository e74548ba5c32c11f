import 'server-only';
import type { Catalogue } from '@/lib/catalogue';
import { EMPTY_SEARCH } from '@/lib/url/keys';
import { HOME_MOVERS_MIN } from '@/lib/url/search';
import type { Home } from '@/types/answer';
import type { Overview } from '@/types/catalogue';
import type { Visitor } from '@/types/live';
import type { Listing } from '@/types/search';
import { currentOverview } from './overview';
import { NO_LISTINGS, readAndSearch } from './reading';
import type { Site } from './site';

type Highlights = Pick<Home, 'gainers' | 'losers' | 'examples'>;

const MOVERS_SHOWN = 5;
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

async function movers(catalogue: Catalogue, sort: 'gainers' | 'losers'): Promise<Listing[]> {
  const search = { ...EMPTY_SEARCH, sort, min: HOME_MOVERS_MIN };
  const { results } = await readAndSearch(catalogue, search, { offset: 0, limit: MOVERS_SHOWN });
  const sign = sort === 'gainers' ? 1 : -1;
  return results.listings.filter(({ offer }) => sign * (offer?.price?.weekChange ?? 0) > 0);
}

async function workingExamples(catalogue: Catalogue): Promise<string[]> {
  const found: string[] = [];
  for (const q of EXAMPLES) {
    const search = { ...EMPTY_SEARCH, q, verbatim: true };
    const { results } = await readAndSearch(catalogue, search, NO_LISTINGS);
    if (results.total > 0 && found.push(q) === EXAMPLES_SHOWN) break;
  }
  return found;
}

/** An overview is replaced whenever the cards change, and these with it. */
const highlights = new WeakMap<Overview, Highlights>();

export async function answerHome(site: Site, visitor: Visitor): Promise<Home> {
  const { catalogue } = site;
  const { overview, lag } = await currentOverview(site, visitor);
  const shown = highlights.get(overview) ?? {
    gainers: await movers(catalogue, 'gainers'),
    losers: await movers(catalogue, 'losers'),
    examples: await workingExamples(catalogue),
  };
  highlights.set(overview, shown);
  return { ...overview, ...shown, lag };
}
