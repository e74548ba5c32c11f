import type { Catalogue } from '@/lib/catalogue';
import { unslug } from '@/lib/format/slug';
import { describePrice } from '@/lib/url/describe';
import { countFilters, NO_FILTERS } from '@/lib/url/search';
import type { FilterRemoval, FilterToDrop } from '@/types/answer';
import { FACET_KEYS, FACET_NAMES, isByChange, type Search } from '@/types/search';
import { runSearch } from './run';
import { NO_LISTINGS, type SearchRun } from './attempts';

/** Each costs a search of its own. */
const MAX_KEYWORDS_TRIED = 4;

function removalsOf(
  search: Search,
  { parsed, results, pricing, nearMiss }: SearchRun,
): FilterRemoval[] {
  const removals: FilterRemoval[] = FACET_KEYS.filter((facet) => search[facet].length > 0).map(
    (facet) => {
      const chosen = results.facets[facet].filter(({ value }) => search[facet].includes(value));
      const label = `${FACET_NAMES[facet]}: ${chosen.map((value) => value.label).join(', ')}`;
      return { label, change: { [facet]: [] } };
    },
  );
  if (search.binder.length > 0)
    removals.push({
      label: `Binder: ${search.binder.map(unslug).join(', ')}`,
      change: { binder: [], q: search.q },
    });
  const price = describePrice(search, pricing.currency);
  if (price) removals.push({ label: `Price: ${price}`, change: { min: null, max: null } });
  for (const { text, rest } of parsed.filters.slice(0, MAX_KEYWORDS_TRIED)) {
    removals.push({ label: text, change: { q: rest } });
  }
  if (nearMiss) removals.push(nearMiss);
  if (isByChange(search.sort)) {
    removals.push({ label: 'Only cards with a 7-day change', change: { sort: null } });
  }
  return removals;
}

/** For a search that its filters emptied: which to drop, and how many cards that gives. */
export async function findFiltersToDrop(
  catalogue: Catalogue,
  search: Search,
  run: SearchRun,
): Promise<FilterToDrop[]> {
  const searched = { ...search, q: run.corrected ?? search.q };
  const tryEach = async (removals: FilterRemoval[]): Promise<FilterToDrop[]> => {
    const options: FilterToDrop[] = [];
    for (const removal of removals) {
      const without = { ...searched, ...removal.change };
      const { results, corrected } = await runSearch(catalogue, without, NO_LISTINGS);
      if (results.total > 0 && !corrected) options.push({ ...removal, count: results.total });
    }
    return options.sort((a, b) => a.count - b.count);
  };
  const single = await tryEach(removalsOf(search, run));
  if (single.length > 0 || countFilters(search) < 2) return single;
  return tryEach([{ label: 'All filters', change: NO_FILTERS }]);
}
