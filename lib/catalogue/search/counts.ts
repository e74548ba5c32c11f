import { currentValues, labelOf } from '@/lib/catalogue/directory';
import { CONDITIONS } from '@/types/card';
import {
  byFacet,
  SHELF_FACETS,
  type Counts,
  type FacetValue,
  type ShelfFacet,
} from '@/types/search';
import { facetColumn, hasValueAmong, type FacetColumn } from './facet-columns';
import { countFactValues } from './fact-counts';
import { failedFilters, isVariantFacet, type Plan } from './plan';
import { tallyShelves, tallyBestOffers, type Matches } from './tally';

const CONDITION_ORDER: readonly string[] = CONDITIONS;

export interface Counted extends Counts {
  /** The shelves that hold the results. */
  tally: Matches[];
}

/** A name may stand on many shelves, and counts once. */
function countNames(plan: Plan, groups: readonly (readonly Matches[])[]): number[] {
  // For each name, the last group that had it. That is many times faster than a Set for each group.
  const lastGroups = new Int32Array(plan.context.directory.lastNameId + 1).fill(-1);
  return groups.map((group, at) => {
    let count = 0;
    for (const { names } of group) {
      for (const name of names ?? []) {
        if (lastGroups[name] !== at) count++;
        lastGroups[name] = at;
      }
    }
    return count;
  });
}

function countResults(plan: Plan, tally: readonly Matches[]): number {
  if (plan.selection.unique === 'names') return countNames(plan, [tally])[0] ?? 0;
  return tally.reduce((sum, { size }) => sum + size, 0);
}

/** The number of results for each of the column's values. */
function countByValue(
  plan: Plan,
  tally: readonly Matches[],
  { values, places }: FacetColumn,
): number[] {
  if (plan.selection.unique === 'names') {
    const groups = values.map((): Matches[] => []);
    for (const matches of tally) groups[places[matches.shelf.id] ?? 0]?.push(matches);
    return countNames(plan, groups);
  }
  const counts = values.map(() => 0);
  for (const { shelf, size } of tally) {
    const place = places[shelf.id] ?? 0;
    counts[place] = (counts[place] ?? 0) + size;
  }
  return counts;
}

function listValues(plan: Plan, facet: ShelfFacet, tally: readonly Matches[]): FacetValue[] {
  const { directory } = plan.context;
  const column = facetColumn(directory, facet);
  const counts = new Map<string, number>();
  countByValue(plan, tally, column).forEach((count, place) => {
    const value = column.values[place] ?? null;
    if (value !== null && count > 0) counts.set(value, count);
  });
  // What the URL asks for is always listed, and under the URL's own slug, so that its box is ticked.
  const asked = plan.askedFilters[facet];
  for (const value of asked) {
    const meanings = currentValues(directory, facet, value);
    if (meanings.includes(value)) {
      counts.set(value, counts.get(value) ?? 0);
      continue;
    }
    const isMeant = hasValueAmong(directory, facet, meanings);
    const meant = tally.filter(({ shelf }) => isMeant(shelf));
    counts.set(value, countResults(plan, meant));
    for (const meaning of meanings) if (!asked.includes(meaning)) counts.delete(meaning);
  }

  const listed: FacetValue[] = [];
  counts.forEach((count, value) =>
    listed.push({ value, label: labelOf(directory, facet, value), count }),
  );
  return listed.sort((a, b) =>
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

  const tally = await tallyBestOffers(plan, passing);
  const facets = { ...byFacet((): FacetValue[] => []), ...(await countFactValues(plan, tally)) };
  for (const facet of SHELF_FACETS) {
    const bestOffers = isVariantFacet(facet)
      ? await tallyBestOffers(plan, passing.concat(failing[facet]), facet)
      : tally.concat(await tallyBestOffers(plan, failing[facet]));
    facets[facet] = listValues(plan, facet, bestOffers);
  }
  return { total: countResults(plan, tally), facets, tally };
}
