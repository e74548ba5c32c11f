import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { ShowProgress } from '@/lib/catalogue/cards';
import type { Engine, Lane, ConsistentReader } from '@/lib/catalogue/engine';
import { checkVersion, migrateFrom, SCHEMA_VERSION } from '@/lib/catalogue/schema/migrate';
import type { Db } from '@/lib/catalogue/tables';
import { codeOf, messageOf } from '@/lib/format/errors';
import { postgresDialect, postgresSchema, TRIGRAM_SETTING, wordsNear, writerOn } from './dialect';
import { Pool } from './pool';

/** Advisory locks: a number of Cardsift's own, and one for each kind of writer. */
const LOCK_SPACE = 0x63617264;
const LOCKS: Record<Lane | 'schema', number> = { schema: 0, cards: 1, notes: 2 };
/** After a replica fails, the primary answers for this long. */
const REPLICA_RETRY_MS = 10_000;
const STATEMENT_TIMED_OUT = '57014';

const READING = [
  'begin isolation level repeatable read read only',
  "set local statement_timeout = '10s'",
  // Compiling a plan or starting workers takes longer than these statements run.
  'set local jit = off',
  'set local max_parallel_workers_per_gather = 0',
  // The searched tables are small enough to stay in memory, where an index costs no seeks.
  'set local random_page_cost = 1.1',
  "set local work_mem = '32MB'",
  'select value from revision',
];

const WRITING = [
  'begin isolation level read committed',
  "set local statement_timeout = '120s'",
  // A server that freezes must not keep the lock from the others.
  "set local idle_in_transaction_session_timeout = '60s'",
  'set local jit = off',
  'set local random_page_cost = 1.1',
];

const lock = (name: keyof typeof LOCKS): string =>
  `select pg_advisory_xact_lock(${LOCK_SPACE}, ${LOCKS[name]})`;

const TIDY =
  'vacuum (analyze) cards, names, sets, offers, cardmarket_offers, shelves, words, card_text';
const MIGRATION_POLL_MS = 200;

async function schemaVersion(db: Db): Promise<number> {
  const exists = await sql<{
    found: boolean;
  }>`select to_regclass('schema_version') is not null as found`.execute(db);
  if (!exists.rows[0]?.found) return 0;
  const { rows } = await sql<{
    version: number;
  }>`select max(version) as version from schema_version`.execute(db);
  return checkVersion(rows[0]?.version ?? 0);
}

/**
 * Takes a lock, so that one server migrates and the others wait. They poll for the lock, since
 * waiting in one statement could exceed the statement timeout.
 */
async function migrate(primary: Pool, show: ShowProgress): Promise<void> {
  const tryLock = `select cast(pg_try_advisory_xact_lock(${LOCK_SPACE}, ${LOCKS.schema}) as integer) as value`;
  for (; ; await sleep(MIGRATION_POLL_MS)) {
    const found = await primary.transact([...WRITING, tryLock], async (db, hasLock) => {
      if (!hasLock) return null;
      const version = await schemaVersion(db);
      if (version === SCHEMA_VERSION) return version;
      await sql.raw(lock('cards')).execute(db);
      await sql`create table if not exists schema_version (version integer primary key)`.execute(
        db,
      );
      await migrateFrom(version, writerOn(db), postgresSchema, show);
      await sql`insert into schema_version values (${SCHEMA_VERSION})`.execute(db);
      return version;
    });
    if (found === null) continue;
    if (found > 0 && found < SCHEMA_VERSION) await primary.run(TIDY);
    return;
  }
}

function engineOn(primary: Pool, replica: Pool | null): Engine {
  /** The newest revision that this process has seen on the primary, its own writes included. */
  let newest = 0;
  let skipReplicaUntil = 0;

  async function read<T>(
    work: (snapshot: ConsistentReader) => Promise<T>,
    lane: Lane = 'cards',
  ): Promise<T> {
    if (replica && lane === 'cards' && Date.now() >= skipReplicaUntil) {
      try {
        // A replica that lags would hide the prices that this very request fetched.
        const answer = await replica.transact(READING, async (db, revision) =>
          revision < newest ? null : { value: await work({ ...postgresDialect, db, revision }) },
        );
        if (answer) return answer.value;
      } catch (error) {
        // A search that is too slow for the replica would only burden the primary as well.
        if (codeOf(error) === STATEMENT_TIMED_OUT) throw error;
        skipReplicaUntil = Date.now() + REPLICA_RETRY_MS;
      }
    }
    return primary.transact(READING, (db, revision) => {
      newest = Math.max(newest, revision);
      return work({ ...postgresDialect, db, revision });
    });
  }

  return {
    read,
    revision: () => read(async ({ revision }) => revision),
    async write(work, lane = 'cards') {
      const result = await primary.transact([...WRITING, lock(lane)], (db) => work(writerOn(db)));
      if (replica && lane === 'cards') await read(async () => null, 'notes');
      return result;
    },
    wordsNear: (word) =>
      read(async ({ db }) => {
        await sql.raw(TRIGRAM_SETTING).execute(db);
        return wordsNear(db, word);
      }),
    tidy: () => primary.run(TIDY),
    async close() {
      await Promise.all([primary.close(), replica?.close()]);
    },
  };
}

/** Connects, and creates and migrates the tables as needed. */
export async function openPostgres(
  { url, readUrl }: { url: string; readUrl?: string },
  show: ShowProgress,
): Promise<Engine> {
  const primary = await Pool.open(url);
  try {
    await migrate(primary, show);
  } catch (error) {
    await primary.close();
    // The address holds the password, so it is not repeated.
    throw new Error(`Cannot open the catalogue at DATABASE_URL: ${messageOf(error)}.`);
  }
  return engineOn(primary, readUrl ? await Pool.open(readUrl) : null);
}
