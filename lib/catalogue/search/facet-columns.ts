// A search without text goes through thousands of shelves for each facet. Numbers in an array
// are quicker to read there than each shelf's strings.
import { cached } from '@/lib/format/cached';
import type { Directory } from '@/lib/catalogue/directory';
import type { ShelfFacet } from '@/types/search';

/** What every shelf has for one facet. */
export interface FacetColumn {
  values: readonly (string | null)[];
  /** By a shelf's id, the place of its value in `values`. */
  places: Int32Array;
}

const columnsOf = cached<Directory, Partial<Record<ShelfFacet, FacetColumn>>>(() => ({}));

function buildColumn({ shelves }: Directory, facet: ShelfFacet): FacetColumn {
  let lastId = 0;
  for (const id of shelves.keys()) lastId = Math.max(lastId, id);
  const places = new Int32Array(lastId + 1);
  const placeOf = new Map<string | null, number>();
  for (const { id, facets } of shelves.values()) {
    const value = facets[facet];
    let place = placeOf.get(value);
    if (place === undefined) placeOf.set(value, (place = placeOf.size));
    places[id] = place;
  }
  return { values: [...placeOf.keys()], places };
}

export function facetColumn(directory: Directory, facet: ShelfFacet): FacetColumn {
  return (columnsOf(directory)[facet] ??= buildColumn(directory, facet));
}

/** Returns a test of whether a shelf has one of these values. */
export function hasValueAmong(
  directory: Directory,
  facet: ShelfFacet,
  wanted: readonly string[],
): (shelf: { id: number }) => boolean {
  const { values, places } = facetColumn(directory, facet);
  const isWanted = values.map((value) => value !== null && wanted.includes(value));
  return ({ id }) => isWanted[places[id] ?? 0] === true;
}
