import Database from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Db, Tables } from '@/lib/catalogue/tables';
import { whenUnlocked, WriteLock } from './lock';

/** Saves compiling, and memory: a discarded statement is only freed by a full garbage collection. */
const CACHED_STATEMENTS = 200;

export class Connection {
  readonly database: Database.Database;
  private readonly kysely: Db;
  private readonly statements: LRUCache<string, Database.Statement>;
  private readonly lock: WriteLock;

  constructor(file: string, lockWaitMs: number) {
    this.database = new Database(file, { timeout: lockWaitMs });
    this.statements = new LRUCache({
      max: CACHED_STATEMENTS,
      memoMethod: (text) => this.database.prepare(text),
    });
    const dialect = new SqliteDialect({
      database: {
        prepare: (text) => this.statements.memo(text),
        close: () => void this.database.close(),
      },
    });
    this.kysely = new Kysely<Tables>({ dialect });
    this.lock = new WriteLock(file);
  }

  read<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.exclusively(async (db) => {
      await whenUnlocked(() => this.statements.memo('begin').run());
      return this.commitOrRollBack(() => work(db));
    });
  }

  write<T>(work: (db: Db) => Promise<T>, waitMs?: number): Promise<T> {
    return this.exclusively(async (db) => {
      await this.lock.take(() => this.database.exec('begin immediate'), waitMs);
      return this.commitOrRollBack(() => work(db)).finally(() => this.lock.release());
    });
  }

  close(): Promise<void> {
    return this.exclusively(async () => void this.database.close());
  }

  /** Kysely lends its one connection to one caller at a time, so transactions never interleave. */
  private exclusively<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.kysely.connection().execute(work);
  }

  private async commitOrRollBack<T>(work: () => Promise<T>): Promise<T> {
    try {
      const result = await work();
      this.statements.memo('commit').run();
      return result;
    } finally {
      if (this.database.inTransaction) this.database.exec('rollback');
    }
  }
}
