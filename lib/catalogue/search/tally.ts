import { sql } from 'kysely';
import { cached } from '@/lib/format/cached';
import type { Directory } from '@/lib/catalogue/directory';
import type { Predicate } from '@/lib/catalogue/engine';
import type { Shelf } from '@/lib/catalogue/shelves';
import type { VariantFacet } from '@/types/search';
import { allOf, offersOf, onShelves, shelvesWhere } from './conditions';
import { selectBestOffers } from './best-offers';
import { integersIn, pairsIn } from './integers';
import { failedFilters, type Plan } from './plan';
import { shelfCounterFor } from './shelf-counter';

/** The matches on one shelf: how many, and their name ids if the search shows one card per name. */
export interface Matches {
  shelf: Shelf;
  size: number;
  names: number[] | null;
  /** True where it is known that all the matches that were counted with it are of one name. */
  isOneName?: boolean;
}

/** Counts along the index of shelves, which is the quicker way when the matches are many. */
async function countOnShelves(
  { context, rowTests }: Plan,
  shelves: readonly Shelf[],
  extra: Predicate[],
): Promise<Matches[]> {
  const where = [
    onShelves(context, 'o', shelves, { byIndex: true }),
    ...rowTests.map((test) => test('o')),
    ...extra,
  ];
  const { rows } = await sql<{ pairs: string | null }>`
    select string_agg(shelf || ',' || size, ',') as pairs from (
      select o.shelf, count(*) as size from ${offersOf(context)} as o where ${allOf(where)} group by o.shelf
    ) as tally`.execute(context.db);
  const tally: Matches[] = [];
  for (const [id, size] of pairsIn(rows[0]?.pairs)) {
    const shelf = context.directory.shelves.get(id);
    if (shelf) tally.push({ shelf, size, names: null });
  }
  return tally;
}

/** Lists the shelf and name of every match, and counts them here, which spares the database a sort. */
async function listMatches(plan: Plan, extra: Predicate[]): Promise<Matches[]> {
  const { context, selection, rowTests } = plan;
  const onePerName = selection.unique === 'names';
  const { rows } = await sql<{ shelves: string | null; names: string | null; one: number }>`
    select string_agg(cast(o.shelf as text), ',') as shelves,
      ${onePerName ? sql`string_agg(cast(o.name_id as text), ',')` : sql`null`} as names,
      cast(min(o.name_id) = max(o.name_id) as integer) as one
    from ${offersOf(context)} as o where ${allOf([...rowTests.map((test) => test('o')), ...extra])}`.execute(
    context.db,
  );
  const shelfIds = integersIn(rows[0]?.shelves);
  const nameIds = integersIn(rows[0]?.names);
  const isOneName = rows[0]?.one === 1;

  const tally = new Map<number, Matches>();
  shelfIds.forEach((id, at) => {
    let matches = tally.get(id);
    if (!matches) {
      const shelf = context.directory.shelves.get(id);
      if (!shelf) return;
      tally.set(id, (matches = { shelf, size: 0, names: onePerName ? [] : null, isOneName }));
    }
    matches.size++;
    matches.names?.push(nameIds[at] ?? 0);
  });
  return [...tally.values()];
}

function tallyOn(plan: Plan, shelves: readonly Shelf[], extra: Predicate[]): Promise<Matches[]> {
  if (!plan.usesTextIndex && plan.selection.unique === 'prints')
    return countOnShelves(plan, shelves, extra);
  return listMatches(plan, [
    onShelves(plan.context, 'o', shelves, { byIndex: !plan.usesTextIndex }),
    ...extra,
  ]);
}

/** The tally of a search that every offer passes. */
const wholeShelves = cached(({ shelves }: Directory): readonly Matches[] =>
  Array.from(shelves.values(), (shelf) => ({ shelf, size: shelf.size, names: null })),
);

/** Counts the offers that pass the row tests, at least on every shelf that can affect a count. */
export async function tallyShelves(plan: Plan): Promise<readonly Matches[]> {
  const count = shelfCounterFor(plan);
  if (count && plan.rowTests.length === 0) return wholeShelves(plan.context.directory);
  if (!count && plan.usesTextIndex) return listMatches(plan, []);
  const shelves = shelvesWhere(plan.context, (shelf) => failedFilters(plan, shelf) !== 'several');
  if (!count) return tallyOn(plan, shelves, []);
  return shelves
    .map((shelf) => ({ shelf, size: count(shelf), names: null }))
    .filter(({ size }) => size > 0);
}

/** Narrows a tally to the offers that are their card's price. */
export async function tallyBestOffers(
  plan: Plan,
  tally: readonly Matches[],
  ownFacet?: VariantFacet,
): Promise<Matches[]> {
  const { alwaysBest, sometimesBest, noBetterOffer } = selectBestOffers(plan, tally, ownFacet);
  if (sometimesBest.length === 0) return alwaysBest;
  const shelves = sometimesBest.map(({ shelf }) => shelf);
  return alwaysBest.concat(await tallyOn(plan, shelves, [noBetterOffer()]));
}
