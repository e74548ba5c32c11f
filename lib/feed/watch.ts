// Which cards a feed watches, and which of their variants count.
import type { Catalogue } from '@/lib/catalogue';
import { currentValues } from '@/lib/catalogue/directory';
import { variantFacets } from '@/lib/catalogue/shelves';
import { inOwnCurrency } from '@/lib/prices/bounds';
import { inMarket } from '@/lib/prices/convert';
import { groupOffers } from '@/lib/prices/offers';
import type { SearchRun } from '@/lib/search/attempts';
import type { Card } from '@/types/card';
import { VARIANT_FACETS, type Selection, type Sort } from '@/types/search';

/** A search with more matches is watched in part, which keeps a poll cheap. */
export const MOST_WATCHED = 200;

/** Of too many matches, those likeliest to have news: the week's movers, and those just inside a bound. */
async function likeliest(
  catalogue: Catalogue,
  { selection, bounds, pricing }: SearchRun,
): Promise<Card[]> {
  const own = bounds.flatMap((each) => inOwnCurrency(each, pricing) ?? []);
  const [mins, maxes] = [own.flatMap(({ min }) => min ?? []), own.flatMap(({ max }) => max ?? [])];
  const min = mins.length > 0 ? Math.max(...mins) : null;
  const max = maxes.length > 0 ? Math.min(...maxes) : null;
  // A move of a cheaper card is seldom large enough for an entry.
  const filters = { ...selection.filters, min: own.length > 0 ? min : 300, max };
  const sorts: Sort[] = [
    ...(max !== null || min === null ? (['losers', 'price-desc'] as const) : []),
    ...(min !== null || max === null ? (['gainers'] as const) : []),
    ...(min !== null ? (['price-asc'] as const) : []),
  ];
  const window = { offset: 0, limit: Math.floor(MOST_WATCHED / sorts.length) };
  const cards = new Map<string, Card>();
  for (const sort of sorts) {
    const asked: Selection = { ...selection, filters, sort, byStat: undefined };
    for (const { card } of (await catalogue.search(asked, window)).listings)
      cards.set(card.id, card);
  }
  return [...cards.values()];
}

/** The cards of a search that was run without its bounds, each with only the variants that pass its filters. */
export async function watchedCards(catalogue: Catalogue, run: SearchRun): Promise<Card[]> {
  const { results, selection, pricing } = run;
  const cards =
    results.total > MOST_WATCHED
      ? await likeliest(catalogue, run)
      : (await catalogue.search(selection, { offset: 0, limit: MOST_WATCHED })).listings.map(
          ({ card }) => card,
        );
  const vocabulary = await catalogue.vocabulary();
  // A facet's counts follow the text, such as `is:foil`, but not its own filter.
  const tests = VARIANT_FACETS.map((facet) => {
    const chosen = selection.filters[facet].flatMap((each) =>
      currentValues(vocabulary, facet, each),
    );
    const values = results.facets[facet]
      .filter(({ value, count }) => count > 0 && (chosen.length === 0 || chosen.includes(value)))
      .map(({ value }) => value);
    return { facet, values };
  });
  return cards.map((card) => {
    const passing = groupOffers(inMarket(card, pricing.market))
      .flat()
      .filter((offer) =>
        tests.every(({ facet, values }) => values.includes(variantFacets(offer)[facet])),
      );
    return { ...card, variants: passing.map(({ variant }) => variant) };
  });
}
