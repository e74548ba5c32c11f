import { sql } from 'kysely';
import type { Predicate } from '@/lib/catalogue/engine';
import type { Shelf } from '@/lib/catalogue/shelves';
import { allOf, onShelves } from './conditions';
import { holdContest } from './contest';
import type { Plan } from './plan';
import type { VariantFacet } from '@/types/search';

/** A shelf's matches: how many, or when reprints fold, the ids of their names. */
export type Matches = number | number[];
export type Tally = ReadonlyMap<Shelf, Matches>;

/** Adds up shelves. A name may stand on many, and counts once. */
export class Counter {
  private sum = 0;
  private names: Set<number> | undefined;

  add(matches: Matches): void {
    if (typeof matches === 'number') this.sum += matches;
    else for (const name of matches) (this.names ??= new Set()).add(name);
  }

  get count(): number {
    return this.names?.size ?? this.sum;
  }
}

async function tallyRows(plan: Plan, extra: Predicate[]): Promise<Tally> {
  const { context, selection, rowTests, byText } = plan;
  const folds = selection.unique === 'names';
  const matches = folds
    ? sql`'[' || string_agg(cast(o.name_id as text), ',') || ']'`
    : sql`count(*)`;
  const group = byText ? sql`o.shelf + 0` : sql`o.shelf`;
  // One string for all shelves crosses from the database far faster than a row for each.
  const { rows } = await sql<{ pairs: string | null }>`
    select string_agg('[' || shelf || ',' || matches || ']', ',') as pairs from (
      select ${group} as shelf, ${matches} as matches from offers as o
      where ${allOf([...rowTests.map((test) => test('o')), ...extra])} group by 1
    ) as tally`.execute(context.db);

  const tally = new Map<Shelf, Matches>();
  const pairs: [number, Matches][] = JSON.parse(`[${rows[0]?.pairs ?? ''}]`);
  for (const [id, found] of pairs) {
    const shelf = context.directory.shelves.get(id);
    if (shelf) tally.set(shelf, found);
  }
  return tally;
}

/** The offers on each shelf that pass the row tests. Without any, a shelf knows its own size. */
export async function tallyShelves(plan: Plan): Promise<Tally> {
  if (plan.rowTests.length > 0 || plan.selection.unique === 'names') return tallyRows(plan, []);
  const tally = new Map<Shelf, Matches>();
  for (const shelf of plan.context.directory.shelves.values()) tally.set(shelf, shelf.size);
  return tally;
}

/** The part of a tally, on these shelves, that is its cards' price. */
export async function tallyWinners(
  plan: Plan,
  tally: Tally,
  shelves: readonly Shelf[],
  own?: VariantFacet,
): Promise<Tally> {
  const { won, contested, unbeaten } = holdContest(plan, shelves, own);
  const winners = new Map<Shelf, Matches>();
  if (contested.length > 0) {
    const where = onShelves(plan.context, 'o', contested, { byIndex: !plan.byText });
    for (const [shelf, matches] of await tallyRows(plan, [where, unbeaten()])) {
      winners.set(shelf, matches);
    }
  }
  for (const shelf of won) winners.set(shelf, tally.get(shelf) ?? 0);
  return winners;
}
