// Applies the panel's filters to holdings, and counts what choosing each value would give.
import type { Vocabulary } from '@/lib/catalogue';
import { currentValues, labelOf } from '@/lib/catalogue/directory';
import { CONDITIONS } from '@/types/card';
import type { Entry } from '@/types/collection';
import { byFacet, FACT_FACETS, PANEL_FACETS } from '@/types/search';
import type { FacetValue, PanelFacet, Selection } from '@/types/search';

const CONDITION_ORDER: readonly string[] = CONDITIONS;
const isFact = (facet: PanelFacet): facet is 'type' | 'color' =>
  FACT_FACETS.some((each) => each === facet);

/** Calls `visit` with each of an entry's values of a facet. A card may have several types and colours. */
function visitorOf(facet: PanelFacet): (entry: Entry, visit: (value: string) => void) => void {
  if (isFact(facet)) return ({ card }, visit) => card?.profile?.[facet].forEach(visit);
  return ({ facets }, visit) => facets[facet] !== null && visit(facets[facet]);
}

function passing(facet: PanelFacet, chosen: readonly string[]): (entry: Entry) => boolean {
  const wanted = new Set<string | null>(chosen);
  if (!isFact(facet)) return ({ facets }) => wanted.has(facets[facet]);
  return ({ card }) => card?.profile?.[facet].some((value) => wanted.has(value)) ?? false;
}

export const nameOf = ({ stored: { card }, valued }: Entry): string =>
  `${card.game} ${valued.card?.name ?? card.name}`;

function countValues(
  entries: readonly Entry[],
  facet: PanelFacet,
  onePerName: boolean,
): Map<string, number> {
  const [counts, seen, eachValue] = [
    new Map<string, number>(),
    new Set<string>(),
    visitorOf(facet),
  ];
  let name = '';
  const count = (value: string): void => {
    if (onePerName && seen.size === seen.add(`${value} ${name}`).size) return;
    counts.set(value, (counts.get(value) ?? 0) + 1);
  };
  for (const entry of entries) {
    if (onePerName) name = nameOf(entry);
    eachValue(entry, count);
  }
  return counts;
}

export interface Filtered {
  matches: Entry[];
  facets: Record<PanelFacet, FacetValue[]>;
}

export function applyFilters(
  entries: readonly Entry[],
  { filters, unique }: Selection,
  vocabulary: Vocabulary,
): Filtered {
  const meaningsOf = (facet: PanelFacet, value: string): readonly string[] =>
    facet === 'binder' ? [value] : currentValues(vocabulary, facet, value);
  const tests = PANEL_FACETS.filter((facet) => filters[facet].length > 0).map((facet) => ({
    facet,
    passes: passing(
      facet,
      filters[facet].flatMap((value) => meaningsOf(facet, value)),
    ),
    /** A holding that fails this filter alone still counts beside its values. */
    failing: new Array<Entry>(),
  }));
  const matches = entries.filter((entry) => {
    const failed = tests.find(({ passes }) => !passes(entry));
    if (failed && failed === tests.findLast(({ passes }) => !passes(entry)))
      failed.failing.push(entry);
    return !failed;
  });

  function valuesOf(facet: PanelFacet): FacetValue[] {
    const failing = tests.find((test) => test.facet === facet)?.failing;
    // Each game has types and colours of its own.
    if (
      isFact(facet) &&
      !failing &&
      matches.some(({ facets }) => facets.game !== matches[0]?.facets.game)
    )
      return [];
    const counts = countValues(
      failing ? matches.concat(failing) : matches,
      facet,
      unique === 'names',
    );
    for (const value of filters[facet]) {
      counts.set(
        value,
        meaningsOf(facet, value).reduce((sum, each) => sum + (counts.get(each) ?? 0), 0),
      );
    }
    const labelFor = (value: string): string =>
      facet === 'binder'
        ? (entries.find(({ facets }) => facets.binder === value)?.stored.binder ?? value)
        : labelOf(vocabulary, facet, value);
    return Array.from(counts, ([value, count]) => ({ value, label: labelFor(value), count })).sort(
      (a, b) =>
        facet === 'condition'
          ? CONDITION_ORDER.indexOf(a.value) - CONDITION_ORDER.indexOf(b.value)
          : b.count - a.count || (a.value < b.value ? -1 : 1),
    );
  }
  return { matches, facets: { ...byFacet(valuesOf), binder: valuesOf('binder') } };
}
