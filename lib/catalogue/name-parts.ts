// Asks which names the words of a search may be, be a part of, or be short for.
import { sql } from 'kysely';
import { baseName, wordsOf } from '@/lib/query/fold';
import { matchAnyInName } from '@/lib/query/tokens';
import type { Predicate, Reader } from './engine';
import { keyStartsWith } from './names';

const MOST_NAMES = 300;

/** Those of the keys that are a whole name, with or without its qualifiers. */
export async function keysOfNames(
  { db, isIn }: Reader,
  keys: readonly string[],
): Promise<Set<string>> {
  const { rows } = await sql<{ key: string }>`
    select key from names where ${isIn(sql`key`, keys)}
    union select base_key from names where ${isIn(sql`base_key`, keys)}`.execute(db);
  return new Set(rows.map(({ key }) => key));
}

/** Those of the keys that stand somewhere in a name, before its qualifiers. */
export async function keysWithinNames(
  { db, matching }: Reader,
  keys: readonly string[],
): Promise<Set<string>> {
  const { rows } = await sql<{ base_key: string }>`
    select distinct base_key from names where id in (
      select name_id from cards where key in (${matching(matchAnyInName(keys))})
    ) limit ${MOST_NAMES}`.execute(db);
  return new Set(keys.filter((key) => rows.some(({ base_key }) => base_key.includes(key))));
}

const SMALL_WORD = /^(?:the|of|and|to|a)$/;

/** `jtms` or `jms` for Jace, the Mind Sculptor, and `cnc` too for Command and Conquer. */
function initialsOf(name: string): string[] {
  const words = wordsOf(baseName(name).replaceAll('&', ' and '));
  return [
    words,
    words.filter((word) => !SMALL_WORD.test(word)),
    words.map((word) => (word === 'and' ? 'n' : word)),
  ].map((each) => each.map((word) => word[0]).join(''));
}

/** Initials could stand for many an obscure name, so it must have a few versions or a dear one. */
const LEAST_POPULARITY = 7;

/** The best-known names of these games, or of any, whose initials or last letters the word is. */
export async function namesShortenedTo(
  { db, isIn }: Reader,
  word: string,
  games: readonly string[],
): Promise<string[]> {
  if (!/^[a-z]{3,8}$/.test(word)) return [];
  const namesWhere = async (which: Predicate): Promise<string[]> => {
    const rows = await db
      .selectFrom('names')
      .select(sql<string>`min(name)`.as('name'))
      .where(which)
      .where(games.length > 0 ? isIn(sql`game`, games) : sql<boolean>`true`)
      .groupBy('base_key')
      .having(sql`sum(fame)`, '>=', LEAST_POPULARITY)
      .orderBy(sql`sum(fame)`, 'desc')
      .orderBy('base_key')
      .limit(MOST_NAMES)
      .execute();
    return rows.map(({ name }) => baseName(name));
  };
  const [first = '', ...others] = word;
  const later = others.map((letter) => (letter === 'n' ? '' : ` ${letter}%`)).join('');
  const alike = await namesWhere(sql`${keyStartsWith(first)} and folded like ${`%${later}`}`);
  const byInitials = alike.filter((name) => initialsOf(name).includes(word));
  if (byInitials.length > 0 || word.length < 4) return byInitials;
  const endings = sql`select word from words where word like ${`_%${word}`}`;
  return namesWhere(sql`base_key in (${endings})`);
}
