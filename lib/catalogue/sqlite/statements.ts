import type Database from 'better-sqlite3';
import type { SqliteDatabase } from 'kysely';

const MOST_KEPT = 200;

/**
 * The database as Kysely needs it, with its latest statements kept. That saves compiling them, and a
 * dropped statement holds its memory until the next full garbage collection.
 */
export function keepingStatements(database: Database.Database): SqliteDatabase {
  const kept = new Map<string, Database.Statement>();
  return {
    close: () => void database.close(),
    prepare(text) {
      const statement = kept.get(text) ?? database.prepare(text);
      // A Map iterates oldest first, so the first is the one unused for longest.
      kept.delete(text);
      kept.set(text, statement);
      if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value ?? '');
      return statement;
    },
  };
}
