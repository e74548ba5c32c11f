import type { ShownFacet } from '@/components/filters/FacetGroup';
import { slug } from '@/lib/format/slug';
import { byFacet } from '@/types/search';

export const valuesOf = (counts: Record<string, number>) =>
  Object.entries(counts).map(([label, count]) => ({ value: slug(label), label, count }));

export const FACETS = {
  ...byFacet((): ShownFacet => ({ values: [], total: 0 })),
  binder: { values: [], total: 0 },
  game: { values: valuesOf({ Pokémon: 1234 }), total: 1 },
  set: { values: valuesOf({ Jungle: 64 }), total: 3 },
  rarity: { values: valuesOf({ Rare: 30, Common: 12 }), total: 2 },
};
