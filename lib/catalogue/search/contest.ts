// The price rule in a search: of a card's offers that pass the variant filters, the best-ranked one
// counts. `leads` settles that for most shelves. Only where a filter admits several values must the
// database look, card by card, for a better offer that passes too.
import { sql } from 'kysely';
import type { Predicate } from '@/lib/catalogue/engine';
import { leadsAmong, subsetOf, type Shelf } from '@/lib/catalogue/shelves';
import { VARIANT_FACETS, type FacetKey, type VariantFacet } from '@/types/search';
import { allOf, onShelves, shelvesWhere } from './conditions';
import { passes, type Plan } from './plan';

export interface Contest {
  /** Shelves whose every offer is its card's price. */
  won: Shelf[];
  /** Shelves whose offers are so only if `unbeaten` holds. */
  contested: Shelf[];
  unbeaten(): Predicate;
}

/**
 * Holds the contest among `shelves`, which pass the filters. With `own`, that facet counts as set to
 * each offer's own value, which is what the count beside a facet value needs.
 */
export function holdContest(plan: Plan, shelves: readonly Shelf[], own?: VariantFacet): Contest {
  const { context, selection, narrowed, variantRowTests } = plan;
  const chosen = (facet: VariantFacet): number => selection.filters[facet].length;
  const pinned = VARIANT_FACETS.filter((facet) => facet === own || chosen(facet) === 1);
  const filtered = VARIANT_FACETS.filter(
    (facet) => facet === own || chosen(facet) > 0 || narrowed.has(facet) || variantRowTests.length,
  );
  // An offer that leads among all that share its pinned values has won. One that does not even
  // lead among those that share all its filtered values has lost.
  const [wins, mayWin] = [subsetOf(pinned), subsetOf(filtered)];
  const won = shelves.filter((shelf) => leadsAmong(shelf, wins));
  const open = shelves.filter((shelf) => leadsAmong(shelf, mayWin) && !leadsAmong(shelf, wins));
  if (open.length === 0) return { won, contested: [], unbeaten: () => sql`true` };

  // A rival is of the same card, so the filters on the card do not concern it.
  const isNoRivalFilter = (facet: FacetKey): boolean => !filtered.some((each) => each === facet);
  const rivalsByKin = new Map<string, Shelf[]>();
  const kinOf = ({ facets }: Shelf): string =>
    [facets.set, facets.rarity, own && facets[own]].join('/');
  for (const shelf of open) rivalsByKin.set(kinOf(shelf), []);
  const canRival = (shelf: Shelf): boolean =>
    passes(plan, shelf, (facet) => facet === own || isNoRivalFilter(facet));
  for (const shelf of shelvesWhere(context, canRival)) rivalsByKin.get(kinOf(shelf))?.push(shelf);

  // Where no other variant passes for that set and rarity, there is nobody to lose to.
  const variantOf = ({ facets }: Shelf): string => VARIANT_FACETS.map((key) => facets[key]).join();
  const contested: Shelf[] = [];
  const rivals = new Set<Shelf>();
  for (const shelf of open) {
    const kin = rivalsByKin.get(kinOf(shelf)) ?? [];
    const others = kin.filter((rival) => variantOf(rival) !== variantOf(shelf));
    (others.length ? contested : won).push(shelf);
    for (const rival of others) rivals.add(rival);
  }

  const unbeaten = (): Predicate => {
    const valueOn = (alias: string): Predicate =>
      sql`(select ${sql.ref(own ?? 'id')} from shelves where id = ${sql.ref(`${alias}.shelf`)})`;
    return sql`not exists (
      select 1 from offers as rival where rival.card = o.card and rival.rank < o.rank and ${allOf([
        onShelves(context, 'rival', [...rivals]),
        ...variantRowTests.map((test) => test('rival')),
        ...(own ? [sql<boolean>`${valueOn('rival')} = ${valueOn('o')}`] : []),
      ])})`;
  };
  return { won, contested, unbeaten };
}
