import 'server-only';
import type { Catalogue } from '@/lib/catalogue';
import { Converter } from '@/lib/prices/convert';
import { describeSearch } from '@/lib/url/describe';
import type { Cents } from '@/types/card';
import type { Summary } from '@/types/saved';
import { isByChange, type Results, type Search } from '@/types/search';
import { labelsOf, runSearch } from './run';
import type { Site } from '@/lib/site/site';

/** `lowest` is in the market's own currency. */
type Found = Pick<Summary, 'total' | 'lowest'>;

const FIRST = { offset: 0, limit: 1 };
const TRUE_MATCHES = { mayLoosen: false };
const SOME = { offset: 0, limit: 50 };

function lowestOf({ listings }: Results): Cents | null {
  const prices = listings.flatMap(({ offer }) => offer?.price?.cents ?? []);
  return prices.length > 0 ? Math.min(...prices) : null;
}

async function findCards(catalogue: Catalogue, search: Search): Promise<Found> {
  const { results } = await runSearch(
    catalogue,
    { ...search, sort: 'price-asc' },
    FIRST,
    TRUE_MATCHES,
  );
  return { total: results.total, lowest: lowestOf(results) };
}

/**
 * Gainers and losers also filter, so they cannot be re-sorted by price to find the lowest. Instead,
 * binary-search a maximum price until all matches under it fit one page: 31 rounds at most.
 */
async function findMovers(catalogue: Catalogue, search: Search): Promise<Found> {
  const { results, corrected, pricing } = await runSearch(catalogue, search, SOME, TRUE_MATCHES);
  const asRead = { ...search, q: corrected ?? search.q };
  const converter = new Converter(pricing);
  let lowest = lowestOf(results);
  let noneUpTo = Math.max((search.min ?? 0) - 1, 0);
  let isCertain = results.total <= SOME.limit;
  while (!isCertain && lowest !== null && converter.now(lowest) - noneUpTo > 1) {
    const max = Math.floor((noneUpTo + converter.now(lowest)) / 2);
    const { results: cheaper } = await runSearch(catalogue, { ...asRead, max }, SOME, TRUE_MATCHES);
    if (cheaper.total === 0) noneUpTo = max;
    else [lowest, isCertain] = [lowestOf(cheaper), cheaper.total <= SOME.limit];
  }
  return { total: results.total, lowest };
}

/** How many cards a search finds, and the lowest of their prices. From the catalogue alone. */
export async function answerSummary({ catalogue, isDemo }: Site, search: Search): Promise<Summary> {
  const find = isByChange(search.sort) ? findMovers : findCards;
  const pricing = await catalogue.pricing(search);
  const { total, lowest } = await find(catalogue, search);
  const { market, currency } = pricing;
  const isInDollars = market === 'tcgplayer' && currency === 'USD';
  return {
    title: describeSearch({ ...search, market, currency, page: 1 }, await labelsOf(catalogue)),
    total,
    lowest: lowest && new Converter(pricing).now(lowest),
    sample: isDemo,
    ...(!isInDollars && { currency, market, marketLowest: lowest }),
  };
}
