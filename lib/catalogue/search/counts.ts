import { labelOf } from '@/lib/catalogue/directory';
import type { Shelf } from '@/lib/catalogue/shelves';
import { CONDITIONS } from '@/types/card';
import {
  byFacet,
  FACET_KEYS,
  VARIANT_FACETS,
  type Counts,
  type FacetKey,
  type FacetValue,
} from '@/types/search';
import { isVariantFacet, passes, type Plan } from './plan';
import { Counter, tallyShelves, tallyWinners, type Matches } from './tally';

const CARD_FACETS = FACET_KEYS.filter((facet) => !isVariantFacet(facet));
const CONDITION_ORDER: readonly string[] = CONDITIONS;

export interface Counted extends Counts {
  /** The shelves that the results stand on. */
  shelves: Shelf[];
}

function listValues(plan: Plan, facet: FacetKey, counters: Map<string, Counter>): FacetValue[] {
  const values = new Set([...counters.keys(), ...plan.selection.filters[facet]]);
  return Array.from(values, (value) => ({
    value,
    label: labelOf(plan.context.directory, facet, value),
    count: counters.get(value)?.count ?? 0,
  })).sort((a, b) =>
    facet === 'condition'
      ? CONDITION_ORDER.indexOf(a.value) - CONDITION_ORDER.indexOf(b.value)
      : b.count - a.count || (a.value < b.value ? -1 : 1),
  );
}

/** The total, and for each facet value the total with its facet set to just that value. */
export async function countMatches(plan: Plan): Promise<Counted> {
  const tally = await tallyShelves(plan);
  const counters = byFacet(() => new Map<string, Counter>());
  const add = (facet: FacetKey, shelf: Shelf, matches: Matches): void => {
    const value = shelf.facets[facet];
    if (value === null) return;
    const counter = counters[facet].get(value) ?? new Counter();
    counters[facet].set(value, counter);
    counter.add(matches);
  };

  // A shelf that fails one filter still counts for that filter's facet. One that fails two is out.
  const passing: Shelf[] = [];
  const failing = byFacet((): Shelf[] => []);
  for (const shelf of tally.keys()) {
    const [failed] = plan.chosen.find(([facet, values]) => !values.has(shelf.facets[facet])) ?? [];
    if (passes(plan, shelf, (facet) => facet === failed)) {
      (failed ? failing[failed] : passing).push(shelf);
    }
  }

  const total = new Counter();
  const winners = await tallyWinners(plan, tally, passing);
  for (const [shelf, matches] of winners) {
    total.add(matches);
    for (const facet of CARD_FACETS) add(facet, shelf, matches);
  }
  for (const facet of CARD_FACETS) {
    for (const entry of await tallyWinners(plan, tally, failing[facet])) add(facet, ...entry);
  }
  for (const facet of VARIANT_FACETS) {
    const shelves = [...passing, ...failing[facet]];
    for (const entry of await tallyWinners(plan, tally, shelves, facet)) add(facet, ...entry);
  }
  return {
    total: total.count,
    facets: byFacet((facet) => listValues(plan, facet, counters[facet])),
    shelves: [...winners.keys()],
  };
}
