import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type Database from 'better-sqlite3';
import { sql } from 'kysely';
import type { ShowProgress } from '@/lib/catalogue/cards';
import type { Engine, Writer } from '@/lib/catalogue/engine';
import { checkVersion, migrateFrom, SCHEMA_VERSION } from '@/lib/catalogue/schema/migrate';
import type { Db } from '@/lib/catalogue/tables';
import { codeOf, isDamage, messageOf } from '@/lib/format/errors';
import { Connection } from './connection';
import { forgetDamage, noteDamage } from './damage';
import { sqliteDialect, sqliteSchema } from './dialect';
import { whenUnlocked } from './lock';

/** How long to wait while another process migrates. */
const MIGRATION_WAIT_MS = 3_600_000;

function writerOn(db: Db, database: Database.Database): Writer {
  return {
    ...sqliteDialect,
    db,
    async insert(table, rows) {
      const [first] = rows;
      if (!first) return;
      // Every row is built by one literal, so all have their values in the first one's order.
      const statement = database.prepare(
        db
          .insertInto(table)
          .values(first as never)
          .compile().sql,
      );
      for (const row of rows) statement.run(Object.values(row));
    },
    async indexText(cards) {
      const statement = database.prepare(
        'insert or replace into card_text (rowid, name, other) values (?, ?, ?)',
      );
      for (const { key, tokens } of cards) {
        statement.run(key, tokens.name.join(' '), tokens.other.join(' '));
      }
    },
    async removeText(keys) {
      const statement = database.prepare('delete from card_text where rowid = ?');
      if (keys === 'all') database.exec("insert into card_text (card_text) values ('delete-all')");
      else for (const key of keys) statement.run(key);
    },
  };
}

async function optimizeText(db: Db): Promise<void> {
  await sql`insert into card_text (card_text) values ('optimize')`.execute(db);
}

function schemaVersion(database: Database.Database): number {
  return checkVersion(Number(database.pragma('user_version', { simple: true })));
}

async function migrate(connection: Connection, show: ShowProgress): Promise<void> {
  const { database } = connection;
  // Asked before anything is set, so that a newer catalogue stays untouched.
  const version = await whenUnlocked(() => schemaVersion(database));
  await whenUnlocked(() => database.pragma('journal_mode = wal'));
  database.pragma('synchronous = normal');
  database.pragma('cache_size = -64000');
  database.pragma('journal_size_limit = 67108864');
  database.pragma('wal_autocheckpoint = 16000');
  if (version === SCHEMA_VERSION) return;
  // A new catalogue, perhaps in the place of a damaged one.
  if (version === 0) forgetDamage(database.name);

  await connection.write(async (db) => {
    // Asked again under the lock: another process may have migrated meanwhile.
    await migrateFrom(schemaVersion(database), writerOn(db, database), sqliteSchema, show);
    await optimizeText(db);
    await sql`pragma user_version = ${sql.lit(SCHEMA_VERSION)}`.execute(db);
  }, MIGRATION_WAIT_MS);
}

function engineOn(reader: Connection, writer: Connection): Engine {
  // The system caches the file too. A larger cache, or mapping the file, gains 5% at most for 150 MB.
  reader.database.pragma('cache_size = -8000');
  reader.database.pragma('temp_store = memory');
  const revision = reader.database.prepare('select value from revision').pluck();
  const wordsAfter = reader.database
    .prepare<[number], string>('select word from words where id > ? order by id')
    .pluck();
  let words: readonly string[] = [];

  function noteAndThrow(error: unknown): never {
    if (isDamage(error)) noteDamage(reader.database.name, messageOf(error));
    throw error;
  }
  const read: Engine['read'] = (work) =>
    reader
      .read((db) => work({ ...sqliteDialect, db, revision: Number(revision.get()) }))
      .catch(noteAndThrow);
  const write: Engine['write'] = (work) =>
    writer.write((db) => work(writerOn(db, writer.database))).catch(noteAndThrow);

  return {
    read,
    write,
    // Inside another caller's transaction it would be that of an older snapshot.
    revision: () =>
      reader.database.inTransaction
        ? read(async (snapshot) => snapshot.revision)
        : whenUnlocked(() => Number(revision.get())).catch(noteAndThrow),
    // All of them fit in memory, and words are only ever added.
    wordsNear: () =>
      read(async () => {
        const added = wordsAfter.all(words.length);
        return (words = added.length > 0 ? words.concat(added) : words);
      }),
    tidy: () => write(({ db }) => optimizeText(db)),
    async close() {
      await reader.close();
      await writer.close();
    },
  };
}

/** Opens the file, creating and migrating it as needed. */
export async function openSqlite(file: string, show: ShowProgress): Promise<Engine> {
  let writing: Connection | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    writing = new Connection(file, 0);
    await migrate(writing, show);
  } catch (error) {
    writing?.database.close();
    if (isDamage(error))
      throw Object.assign(new Error(`${file}: ${messageOf(error)}`), { code: codeOf(error) });
    throw new Error(`Cannot open the catalogue ${file}: ${messageOf(error)}.`);
  }
  // With a write-ahead log a reader waits only while another process recovers from a crash.
  return engineOn(new Connection(file, 5000), writing);
}
