import { currentValues, labelOf } from '@/lib/catalogue/directory';
import { CONDITIONS } from '@/types/card';
import {
  byFacet,
  SHELF_FACETS,
  type Counts,
  type FacetValue,
  type ShelfFacet,
} from '@/types/search';
import { facetColumn } from './facet-columns';
import { countFactValues } from './fact-counts';
import { failedFilters, isVariantFacet, type Plan } from './plan';
import { counterFor, tallyShelves, tallyBestOffers, type Matches } from './tally';

const CONDITION_ORDER: readonly string[] = CONDITIONS;

export interface Counted extends Counts {
  /** The shelves that hold the results. */
  tally: Matches[];
}

function listValues(
  plan: Plan,
  facet: ShelfFacet,
  tally: readonly Matches[],
  count: (group: Matches[]) => number,
): FacetValue[] {
  const groups = new Map(
    plan.selection.filters[facet].map((value): [string, Matches[]] => [value, []]),
  );
  const { values, places } = facetColumn(plan.context.directory, facet);
  const byPlace = new Array<Matches[] | undefined>(values.length);
  for (const matches of tally) (byPlace[places[matches.shelf.id] ?? 0] ??= []).push(matches);
  values.forEach((value, place) => {
    const group = byPlace[place];
    if (value !== null && group) groups.set(value, group);
  });
  // A value that the URL has under an old slug is listed under that one, so that its box is ticked.
  const asked = plan.askedFilters[facet];
  const meanings = asked.map((value) => currentValues(plan.context.directory, facet, value));
  for (const [at, value] of asked.entries()) {
    groups.set(value, meanings[at]?.flatMap((each) => groups.get(each) ?? []) ?? []);
  }
  for (const value of meanings.flat()) if (!asked.includes(value)) groups.delete(value);

  return Array.from(groups, ([value, group]) => ({
    value,
    label: labelOf(plan.context.directory, facet, value),
    count: count(group),
  })).sort((a, b) =>
    facet === 'condition'
      ? CONDITION_ORDER.indexOf(a.value) - CONDITION_ORDER.indexOf(b.value)
      : b.count - a.count || (a.value < b.value ? -1 : 1),
  );
}

/** The total, and for each facet value how many results choosing only that value would give. */
export async function countMatches(plan: Plan): Promise<Counted> {
  // A shelf that fails one filter still counts for that filter's facet. One that fails two is out.
  const passing: Matches[] = [];
  const failing = byFacet((): Matches[] => []);
  for (const matches of await tallyShelves(plan)) {
    const failed = failedFilters(plan, matches.shelf);
    if (failed !== 'several') (failed === 'none' ? passing : failing[failed]).push(matches);
  }

  const count = counterFor(plan);
  const tally = await tallyBestOffers(plan, passing);
  const facets = { ...byFacet((): FacetValue[] => []), ...(await countFactValues(plan, tally)) };
  for (const facet of SHELF_FACETS) {
    const bestOffers = isVariantFacet(facet)
      ? await tallyBestOffers(plan, passing.concat(failing[facet]), facet)
      : tally.concat(await tallyBestOffers(plan, failing[facet]));
    facets[facet] = listValues(plan, facet, bestOffers, count);
  }
  return { total: count(tally), facets, tally };
}
