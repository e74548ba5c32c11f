// A collection is a search: the text is read as on `/`, by a catalogue that answers from the holdings.
import type { Catalogue } from '@/lib/catalogue';
import type { OpenCollection } from '@/lib/collection/edits';
import { binderSlug } from '@/lib/collection/store';
import { groupBy } from '@/lib/format/group-by';
import { totalsOf } from '@/lib/holdings/totals';
import type { Named } from '@/lib/query/values';
import { answerSearch } from '@/lib/search/results';
import type { Answer } from '@/types/answer';
import type { Entry, Share } from '@/types/collection';
import type { HoldingTotals } from '@/types/holding';
import type { Visitor } from '@/types/live';
import { isByChange, PAGE_SIZE } from '@/types/search';
import type { FacetValue, Results, Search, Selection, ShelfFacet } from '@/types/search';
import { applyFilters, nameOf } from './filters';
import { compareBy, firstInOrder } from './order';
import { queryTest } from './query';
import { valuedEntries } from './valued';

/** With a share, only what that lets a visitor see. */
export type Scope = OpenCollection & { share?: Share };

export interface HoldingsAnswer extends Answer {
  binders: FacetValue[];
  totals: HoldingTotals;
  /** In no order. */
  matches: Entry[];
  /** The page's holdings, or as many as are asked for. */
  inOrder(count?: number): Entry[];
}

/** What was paid and noted never leaves this function for a visitor. */
function forVisitors(entries: readonly Entry[], { binder }: Share): Entry[] {
  const slug = binder && binderSlug(binder);
  const shared = entries.filter(({ facets }) => slug === null || facets.binder === slug);
  return shared.map((entry) => {
    const { stored, valued } = entry;
    if (stored.paid === null && !stored.note) return entry;
    const holding = { ...valued.holding, paid: null };
    return {
      ...entry,
      stored: { ...stored, paid: null, note: '' },
      valued: { ...valued, holding, cost: null, gain: null },
    };
  });
}

function cheapestOfEachName(matches: readonly Entry[]): Entry[] {
  const price = (entry: Entry): number => entry.price ?? Infinity;
  return Array.from(groupBy(matches, nameOf).values(), (all) =>
    all.reduce((best, each) => (price(each) < price(best) ? each : best)),
  );
}

interface Found extends Pick<HoldingsAnswer, 'matches' | 'binders'> {
  selection: Selection;
}

async function find(
  catalogue: Catalogue,
  entries: readonly Entry[],
  selection: Selection,
): Promise<Results & Found> {
  const vocabulary = await catalogue.vocabulary();
  function valuesOf(facet: ShelfFacet): Named[] {
    const known = new Map(vocabulary.values[facet]);
    for (const { facets } of entries) {
      const value = facets[facet];
      if (value && !known.has(value)) known.set(value, { value, label: value });
    }
    return [...known.values()];
  }
  const { query, filters, sort, unique } = selection;
  const fitsQuery = query && (await queryTest({ catalogue, valuesOf }, query));
  const [hasBounds, min, max] = [
    filters.min !== null || filters.max !== null,
    filters.min ?? 0,
    filters.max ?? Infinity,
  ];
  const fitting = entries.filter(
    (entry) =>
      (!hasBounds || (entry.price !== null && entry.price >= min && entry.price <= max)) &&
      (!isByChange(sort) || (entry.valued.offer?.price?.weekChange ?? null) !== null) &&
      (!fitsQuery || fitsQuery(entry)),
  );
  const { matches: all, facets } = applyFilters(fitting, selection, vocabulary);
  const matches = unique === 'names' ? cheapestOfEachName(all) : all;
  return {
    total: matches.length,
    facets,
    listings: [],
    matches,
    binders: facets.binder,
    selection,
  };
}

const BINDER_TERM = /(?<=^|\s)binder:(?:"([^"]+)"?|([^\s()]+))/gi;

/** `binder:trades` in the text is the filter of that name. */
function withTypedBinders(search: Search): Search {
  const typed = Array.from(search.q.matchAll(BINDER_TERM), ([, quoted, bare]) =>
    binderSlug(quoted ?? bare ?? ''),
  );
  if (typed.length === 0) return search;
  return {
    ...search,
    q: search.q.replace(BINDER_TERM, '').trim(),
    binder: [...search.binder, ...typed],
  };
}

export async function searchHoldings(
  scope: Scope,
  search: Search,
  visitor: Visitor,
): Promise<HoldingsAnswer> {
  const { catalogue, isDemo, share } = scope;
  const owned = await valuedEntries(scope, await catalogue.pricing(search));
  const entries = share ? forVisitors(owned, share) : owned;
  // Several readings of the text may be tried. The answer's counts tell which one was taken.
  const tried = new Map<Results['facets'], Found>();
  const searchEntries: Catalogue['search'] = async (selection) => {
    const found = await find(catalogue, entries, selection);
    tried.set(found.facets, found);
    return found;
  };
  const site = { catalogue: { ...catalogue, search: searchEntries }, live: null, isDemo };
  const answer = await answerSearch(site, withTypedBinders(search), visitor);
  const found = tried.get(answer.facets);
  if (!found) throw new Error('A search was answered without its holdings.');
  const { matches, binders, selection } = found;
  const start = (search.page - 1) * PAGE_SIZE;
  return {
    ...answer,
    matches,
    binders,
    totals: totalsOf(
      matches.map(({ valued }) => valued),
      answer.pricing,
    ),
    inOrder: (count) =>
      firstInOrder(matches, count ?? start + PAGE_SIZE, compareBy(selection)).slice(
        count ? 0 : start,
      ),
  };
}
