// A card's price is its best-ranked offer that passes the variant filters. A shelf's `leads` usually
// says whether its offers are that one. Filters with several values need SQL: under "Near Mint or
// Lightly Played", a Lightly Played offer loses if its card has a better Near Mint one.
import { sql } from 'kysely';
import { shelvesOfSet } from '@/lib/catalogue/directory';
import type { Predicate } from '@/lib/catalogue/engine';
import { leadsAmong, subsetOf, type Shelf } from '@/lib/catalogue/shelves';
import { VARIANT_FACETS, type VariantFacet } from '@/types/search';
import { allOf, offersOf, anyOf, onShelves } from './conditions';
import { isVariantFacet, type Plan } from './plan';

interface BestOffers<T> {
  /** On these shelves every offer is its card's price. */
  alwaysBest: T[];
  /** On these, an offer is its card's price only if `noBetterOffer` holds. */
  sometimesBest: T[];
  noBetterOffer(): Predicate;
}

/** For each of these shelves, those that may hold a better offer of the same card. */
function betterShelfFinder(
  plan: Plan,
  shelves: readonly Shelf[],
  ownFacet?: VariantFacet,
): (shelf: Shelf) => Shelf[] {
  const groupKey = ({ facets }: Shelf): string =>
    `${facets.set}/${facets.rarity}/${ownFacet ? facets[ownFacet] : ''}`;
  const groups = new Map(shelves.map((shelf): [string, Shelf[]] => [groupKey(shelf), []]));
  // A better offer is of the same card, so only the variant filters can exclude it.
  const filters = plan.chosen.filter(({ facet }) => isVariantFacet(facet) && facet !== ownFacet);
  const passesFilters = (shelf: Shelf): boolean =>
    filters.every(({ passes }) => passes(shelf)) && plan.shelfTests.every((test) => test(shelf));
  const sets = new Set(shelves.map(({ facets }) => facets.set));
  for (const shelf of [...sets].flatMap((set) => shelvesOfSet(plan.context.directory, set))) {
    if (passesFilters(shelf)) groups.get(groupKey(shelf))?.push(shelf);
  }

  return (shelf) =>
    (groups.get(groupKey(shelf)) ?? []).filter(({ facets }) =>
      VARIANT_FACETS.some((facet) => facets[facet] !== shelf.facets[facet]),
    );
}

function noBetterOfferOn(
  plan: Plan,
  betterShelves: readonly Shelf[],
  ownFacet?: VariantFacet,
): Predicate {
  const tests = [
    onShelves(plan.context, 'better', betterShelves),
    ...plan.variantRowTests.map((test) => test('better')),
  ];
  if (ownFacet) {
    const value = sql.ref(ownFacet);
    tests.push(
      sql`(select ${value} from shelves where id = better.shelf) = (select ${value} from shelves where id = o.shelf)`,
    );
  }
  return sql`not exists (
    select 1 from ${offersOf(plan.context)} as better where better.card = o.card and better.rank < o.rank and ${allOf(tests)})`;
}

/**
 * Sorts shelves that pass the filters by whether their offers are their card's price. `ownFacet` is
 * treated as filtered to each offer's own value, as the count beside a facet value needs.
 */
export function selectBestOffers<T extends { shelf: Shelf }>(
  plan: Plan,
  entries: readonly T[],
  ownFacet?: VariantFacet,
): BestOffers<T> {
  const { selection, narrowed, variantRowTests } = plan;
  const chosen = (facet: VariantFacet): number => selection.filters[facet].length;
  const singleValued = VARIANT_FACETS.filter((facet) => facet === ownFacet || chosen(facet) === 1);
  const filtered = VARIANT_FACETS.filter(
    (facet) =>
      facet === ownFacet || chosen(facet) > 0 || narrowed.has(facet) || variantRowTests.length > 0,
  );
  // An offer is surely best if it leads among those that share its single-valued facets. It is surely
  // not if it does not even lead among those that share all its filtered facets.
  const [sureSubset, possibleSubset] = [subsetOf(singleValued), subsetOf(filtered)];
  const alwaysBest = entries.filter(({ shelf }) => leadsAmong(shelf, sureSubset));
  const isUndecided = ({ shelf }: T): boolean =>
    leadsAmong(shelf, possibleSubset) && !leadsAmong(shelf, sureSubset);
  const undecided = sureSubset === possibleSubset ? [] : entries.filter(isUndecided);

  const sometimesBest: T[] = [];
  const betterShelves = new Set<Shelf>();
  const shelves = undecided.map(({ shelf }) => shelf);
  const findBetterShelves =
    undecided.length > 0 ? betterShelfFinder(plan, shelves, ownFacet) : () => [];
  for (const entry of undecided) {
    const others = findBetterShelves(entry.shelf);
    (others.length > 0 ? sometimesBest : alwaysBest).push(entry);
    for (const other of others) betterShelves.add(other);
  }
  const noBetterOffer = (): Predicate => noBetterOfferOn(plan, [...betterShelves], ownFacet);
  return { alwaysBest, sometimesBest, noBetterOffer };
}

/** Whether an offer is on one of these shelves and is its card's price. */
export function isBestOffer(
  plan: Plan,
  tally: readonly { shelf: Shelf }[],
  byIndex: boolean,
): Predicate {
  const { alwaysBest, sometimesBest, noBetterOffer } = selectBestOffers(plan, tally);
  const on = (entries: typeof tally, options = {}): Predicate => {
    const shelves = entries.map(({ shelf }) => shelf);
    return onShelves(plan.context, 'o', shelves, options);
  };
  return allOf([
    on(tally, { byIndex }),
    ...(sometimesBest.length > 0 ? [anyOf([on(alwaysBest), noBetterOffer()])] : []),
  ]);
}

export function isResult(
  plan: Plan,
  tally: readonly { shelf: Shelf }[],
  byIndex: boolean,
): Predicate {
  return allOf([...plan.rowTests.map((test) => test('o')), isBestOffer(plan, tally, byIndex)]);
}
