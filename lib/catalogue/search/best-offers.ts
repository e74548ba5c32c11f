// The price rule in a search: of a card's offers that pass the variant filters, the best-ranked one
// counts. `leads` settles that for most shelves. Only where a filter admits several values must the
// database look, card by card, for a better offer that passes too.
import { sql } from 'kysely';
import type { Predicate } from '@/lib/catalogue/engine';
import { leadsAmong, subsetOf, type Shelf } from '@/lib/catalogue/shelves';
import { VARIANT_FACETS, type VariantFacet } from '@/types/search';
import { allOf, onShelves, shelvesWhere } from './conditions';
import { isVariantFacet, type Plan } from './plan';

export interface BestOffers<T> {
  /** On these shelves every offer is its card's price. */
  won: T[];
  /** On these, an offer is so only if `noBetterOffer` holds. */
  contested: T[];
  noBetterOffer(): Predicate;
}

/** For each of these shelves, those that may hold a better offer of the same card. */
function rivalsOf(
  plan: Plan,
  shelves: readonly Shelf[],
  own?: VariantFacet,
): (shelf: Shelf) => Shelf[] {
  const groupKey = ({ facets }: Shelf): string =>
    `${facets.set}/${facets.rarity}/${own ? facets[own] : ''}`;
  const kins = new Map(shelves.map((shelf): [string, Shelf[]] => [groupKey(shelf), []]));
  // A rival is of the same card, so only the filters on variants concern it.
  const filters = plan.chosen.filter(([facet]) => isVariantFacet(facet) && facet !== own);
  const canRival = (shelf: Shelf): boolean =>
    filters.every(([facet, values]) => values.has(shelf.facets[facet])) &&
    plan.shelfTests.every((test) => test(shelf));
  for (const shelf of shelvesWhere(plan.context, canRival)) kins.get(groupKey(shelf))?.push(shelf);

  return (shelf) =>
    (kins.get(groupKey(shelf)) ?? []).filter(({ facets }) =>
      VARIANT_FACETS.some((facet) => facets[facet] !== shelf.facets[facet]),
    );
}

function noBetterOfferOn(plan: Plan, rivals: readonly Shelf[], own?: VariantFacet): Predicate {
  const tests = [
    onShelves(plan.context, 'rival', rivals),
    ...plan.variantRowTests.map((test) => test('rival')),
  ];
  if (own) {
    const value = sql.ref(own);
    tests.push(
      sql`(select ${value} from shelves where id = rival.shelf) = (select ${value} from shelves where id = o.shelf)`,
    );
  }
  return sql`not exists (
    select 1 from offers as rival where rival.card = o.card and rival.rank < o.rank and ${allOf(tests)})`;
}

/**
 * Holds the contest among shelves that pass the filters. With `own`, that facet counts as set to each
 * offer's own value, which is what the count beside a facet value needs.
 */
export function selectBestOffers<T extends { shelf: Shelf }>(
  plan: Plan,
  entries: readonly T[],
  own?: VariantFacet,
): BestOffers<T> {
  const { selection, narrowed, variantRowTests } = plan;
  const chosen = (facet: VariantFacet): number => selection.filters[facet].length;
  const pinned = VARIANT_FACETS.filter((facet) => facet === own || chosen(facet) === 1);
  const filtered = VARIANT_FACETS.filter(
    (facet) =>
      facet === own || chosen(facet) > 0 || narrowed.has(facet) || variantRowTests.length > 0,
  );
  // An offer that leads among all that share its pinned values has won. One that does not even
  // lead among those that share all its filtered values has lost.
  const [wins, mayWin] = [subsetOf(pinned), subsetOf(filtered)];
  const won = entries.filter(({ shelf }) => leadsAmong(shelf, wins));
  const open =
    wins === mayWin
      ? []
      : entries.filter(({ shelf }) => leadsAmong(shelf, mayWin) && !leadsAmong(shelf, wins));

  const contested: T[] = [];
  const rivals = new Set<Shelf>();
  const rivalsTo =
    open.length > 0
      ? rivalsOf(
          plan,
          open.map(({ shelf }) => shelf),
          own,
        )
      : () => [];
  for (const entry of open) {
    const others = rivalsTo(entry.shelf);
    (others.length > 0 ? contested : won).push(entry);
    for (const rival of others) rivals.add(rival);
  }
  return { won, contested, noBetterOffer: () => noBetterOfferOn(plan, [...rivals], own) };
}
