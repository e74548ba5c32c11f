// Looks up names and their words, for suggestions, corrections and a card's other versions.
import { sql } from 'kysely';
import { baseName, keyOf } from '@/lib/query/fold';
import { matchesAsStart, matchName, matchWords } from '@/lib/query/tokens';
import type { Card } from '@/types/card';
import type { Market } from '@/types/money';
import { loadCards } from './cards';
import type { Predicate, Reader } from './engine';
import { OFFER_TABLES } from './tables';

/** From this popularity a name is well known: some five versions. The index `famous_names` has it too. */
export const FAMOUS = 20;

export function keyStartsWith(start: string, table = 'names'): Predicate {
  const key = sql.ref(`${table}.key`);
  return sql`${key} >= ${start} and ${key} < ${`${start}\u{10FFFF}`}`;
}

async function mostPopular({ db }: Reader, which: Predicate, limit: number): Promise<string[]> {
  const rows = await db
    .selectFrom('names')
    .select('name')
    .where(which)
    .where('fame', '>', 0)
    .orderBy('fame', 'desc')
    .orderBy('folded')
    .limit(limit)
    .execute();
  return rows.map(({ name }) => name);
}

/** The best-known names that start with the text, then those that hold its words. */
export async function suggestNames(reader: Reader, text: string, limit: number): Promise<string[]> {
  const key = keyOf(text);
  if (key === '') return [];
  // Suggest "Sol Ring" once, not each "Sol Ring (Borderless)", unless a bracket was typed.
  const shorten = (name: string): string => (/[([]/.test(text) ? name : baseName(name));
  const found = new Set((await mostPopular(reader, keyStartsWith(key), limit * 5)).map(shorten));
  if (found.size < limit) {
    const holdsWords = sql<boolean>`names.id in (
      select name_id from cards where cards.key in (${reader.matching(matchName(text))}))`;
    for (const name of await mostPopular(reader, holdsWords, limit * 5)) {
      const words = matchName(text).flat();
      const inBase = words.every(({ token }) => keyOf(shorten(name)).includes(token));
      found.add(inBase ? shorten(name) : name);
    }
  }
  return [...found].slice(0, limit);
}

/** Whether any card matches the words, and the total popularity of the names that start with them. */
export async function checkWords(
  { db, matching }: Reader,
  text: string,
): Promise<{ matches: boolean; popularity: number }> {
  const { popularity } = await db
    .selectFrom('names')
    .select(sql<number>`coalesce(sum(fame), 0)`.as('popularity'))
    .where(keyStartsWith(keyOf(text)))
    .executeTakeFirstOrThrow();
  if (popularity > 0 && matchesAsStart(text)) return { matches: true, popularity };
  const { rows } = await sql`${matching(matchWords(text))} limit 1`.execute(db);
  return { matches: rows.length > 0, popularity };
}

/** The cards of the same game and name, whatever their qualifier, the dearest first. */
export async function loadVersions(
  reader: Reader,
  card: Card,
  limit: number,
  market: Market,
): Promise<{ cards: Card[]; total: number }> {
  const base = keyOf(baseName(card.name));
  const rows = await reader.db
    .selectFrom('names')
    .innerJoin(`${OFFER_TABLES[market]} as offers`, 'offers.name_id', 'names.id')
    .select('offers.card')
    .where('base_key', '=', base)
    .where('game', '=', card.game)
    .where('rank', '=', 0)
    .orderBy(sql`cents desc nulls last`)
    .orderBy('offers.card')
    .execute();
  const keys = rows.slice(0, limit).map((row) => row.card);
  const held = await loadCards(reader, reader.isIn(sql`cards.key`, keys));
  held.sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key));
  return { cards: held.map((each) => each.card), total: rows.length };
}
