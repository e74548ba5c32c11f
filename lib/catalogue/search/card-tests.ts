// Lets a search go through cards that are held in memory, such as a collection's.
import { sql } from 'kysely';
import type { IndexedCard } from '@/types/catalogue';
import type { Term } from '@/types/query';
import { testOf, type Context } from './conditions';
import { findRules, isAboutRules } from './facts';
import { integersIn } from './integers';

export type CardTest = (card: IndexedCard) => boolean;

export async function loadIndexedCards(
  { db, isIn, directory }: Context,
  ids: readonly string[],
): Promise<IndexedCard[]> {
  const rows = await db
    .selectFrom('cards')
    .innerJoin('offers', (join) => join.onRef('offers.card', '=', 'cards.key').on('rank', '=', 0))
    .innerJoin('names', 'names.id', 'cards.name_id')
    .leftJoin('rule_index', 'rule_index.id', 'offers.rules')
    .select(['cards.key', 'cards.id', 'set_id as setId', 'number_order as numberOrder'])
    .select(['names.folded as name', 'shelf', 'offers.rules', 'offers.profile'])
    .select(['cost', 'power', 'toughness'])
    .where(isIn(sql`cards.id`, ids))
    .execute();
  return rows.flatMap(({ shelf, profile, ...card }) => {
    const facets = directory.shelves.get(shelf)?.facets;
    return facets ? [{ ...card, facets, profile: directory.profiles.get(profile ?? 0) }] : [];
  });
}

/** For a term about the card itself, and not about its printing, condition, language or price. */
export async function cardTestOf(context: Context, term: Term): Promise<CardTest> {
  if (isAboutRules(term)) {
    const ids = new Set<number | null>(await findRules(context, term));
    return ({ rules }) => ids.has(rules);
  }
  const test = testOf(context, term);
  if ('shelf' in test) return test.shelf;
  const { rows } = await sql<{ keys: string | null }>`
    select string_agg(cast(o.card as text), ',') as keys from offers as o
    where o.rank = 0 and ${test.row('o')}`.execute(context.db);
  const keys = new Set(integersIn(rows[0]?.keys));
  return ({ key }) => keys.has(key);
}

/** The ids of the sets in which a card or a price has changed. */
export async function setsChangedSince({ db }: Context, revision: number): Promise<Set<number>> {
  const rows = await db
    .selectFrom('shelves')
    .select('set_id')
    .distinct()
    .where('revision', '>', revision)
    .execute();
  return new Set(rows.map(({ set_id }) => set_id));
}
