// Opens the collections' database. They cannot be fetched again, so every commit waits for the disk.
import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Location } from '@/lib/catalogue';
import { postgresDialect } from '@/lib/catalogue/postgres/dialect';
import { Pool } from '@/lib/catalogue/postgres/pool';
import { Connection } from '@/lib/catalogue/sqlite/connection';
import { sqliteDialect } from '@/lib/catalogue/sqlite/dialect';
import { whenUnlocked } from '@/lib/catalogue/sqlite/lock';
import type { Db } from '@/lib/catalogue/tables';
import { messageOf } from '@/lib/format/errors';
import { migrate, type CollectionTables, type Transaction } from './tables';

type Work<T> = (transaction: Transaction) => Promise<T>;

export interface Database {
  /** Runs statements against one consistent snapshot. */
  read<T>(work: Work<T>): Promise<T>;
  /** Runs one transaction, while nobody else writes to this collection. Null locks all of them. */
  write<T>(collection: string | null, work: Work<T>): Promise<T>;
  close(): Promise<void>;
}

const on =
  <T>({ isIn }: Pick<Transaction, 'isIn'>, work: Work<T>) =>
  (db: Db): Promise<T> =>
    work({ isIn, db: db.withTables<CollectionTables>() });

async function openSqlite(file: string): Promise<Database> {
  mkdirSync(dirname(file), { recursive: true });
  // For the site's own user alone. Closing a file that exists would drop this process's locks on it.
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
  const writer = new Connection(file, 0);
  await whenUnlocked(() => writer.database.pragma('journal_mode = wal'));
  writer.database.pragma('synchronous = full');
  // On macOS, a plain sync leaves the data in the drive's cache.
  writer.database.pragma('fullfsync = on');
  const reader = new Connection(file, 5000);
  return {
    read: (work) => reader.read(on(sqliteDialect, work)),
    write: (_, work) => writer.write(on(sqliteDialect, work)),
    close: async () => void (await Promise.all([reader.close(), writer.close()])),
  };
}

/** Advisory locks: a number of Cardsift's own for all collections, and the next for single ones. */
const LOCK_SPACE = 0x636f6c6c;

function locks(collection: string | null): string[] {
  if (collection === null) return [`select pg_advisory_xact_lock(${LOCK_SPACE}, 0)`];
  // Two collections with the same number only wait for each other.
  const number = Buffer.from(collection.padEnd(4)).readInt32BE();
  return [
    `select pg_advisory_xact_lock_shared(${LOCK_SPACE}, 0)`,
    `select pg_advisory_xact_lock(${LOCK_SPACE + 1}, ${number})`,
  ];
}

const READING = ['begin isolation level repeatable read read only'];
const WRITING = [
  'begin isolation level read committed',
  'set local synchronous_commit = on',
  "set local statement_timeout = '120s'",
  // A server that freezes must not keep the lock from the others.
  "set local idle_in_transaction_session_timeout = '60s'",
];

async function openPostgres(url: string): Promise<Database> {
  const pool = await Pool.open(url);
  return {
    read: (work) => pool.transact(READING, on(postgresDialect, work)),
    write: (collection, work) =>
      pool.transact([...WRITING, ...locks(collection)], on(postgresDialect, work)),
    close: () => pool.close(),
  };
}

/** Creates and migrates the tables as needed. A replica is never used: it might lack the latest change. */
export async function openDatabase(at: Location): Promise<Database> {
  let database: Database | undefined;
  try {
    database = await (typeof at === 'string' ? openSqlite(at) : openPostgres(at.url));
    await database.write(null, migrate);
    return database;
  } catch (error) {
    await database?.close();
    const where = typeof at === 'string' ? `in ${at}` : 'at DATABASE_URL';
    throw new Error(`Cannot open the collections ${where}: ${messageOf(error)}.`);
  }
}
