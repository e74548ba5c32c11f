import { Kysely, PostgresDialect } from 'kysely';
import type pg from 'pg';
import type { Db, Tables } from '@/lib/catalogue/tables';

const POOL_SIZE = 10;
const CONNECT_MS = 5000;
/** Longer than any statement may run: this only notices a server that has gone silent. */
const QUERY_TIMEOUT_MS = 150_000;

export class Pool {
  private constructor(private readonly pool: pg.Pool) {}

  static async open(connectionString: string): Promise<Pool> {
    // Loaded only now, because it takes a sixth of a short command's time, and SQLite needs none of it.
    const { default: driver } = await import('pg');
    // Counts and sums come as `bigint`, and none of ours is beyond a JavaScript number.
    const types = new driver.TypeOverrides();
    types.setTypeParser(driver.types.builtins.INT8, Number);
    types.setTypeParser(driver.types.builtins.NUMERIC, Number);
    const pool = new driver.Pool({
      connectionString,
      types,
      max: POOL_SIZE,
      connectionTimeoutMillis: CONNECT_MS,
      query_timeout: QUERY_TIMEOUT_MS,
      keepAlive: true,
      allowExitOnIdle: true,
      application_name: 'cardsift',
    });
    // An unhandled 'error' event would end the process. The failed statement reports it anyway.
    const ignore = (): void => {};
    pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
    return new Pool(pool);
  }

  /**
   * Runs the `opening` statements, which begin a transaction, then `work` with the `value` that the
   * last of them selected. Settings are made per transaction, so that PgBouncer can be used.
   */
  async transact<T>(
    opening: readonly string[],
    work: (db: Db, value: number) => Promise<T>,
  ): Promise<T> {
    const client = await this.pool.connect();
    try {
      const results = [await client.query<{ value?: number }>(opening.join('; '))].flat();
      const result = await work(builderOn(client), results.at(-1)?.rows[0]?.value ?? 0);
      await client.query('commit');
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls back, whatever state it is in.
      client.release(true);
      throw error;
    }
  }

  /** For a statement that cannot run in a transaction. */
  async run(statement: string): Promise<void> {
    await this.pool.query(statement);
  }

  close(): Promise<void> {
    return this.pool.ending ? Promise.resolve() : this.pool.end();
  }
}

function builderOn(client: pg.PoolClient): Db {
  const lent = { query: client.query.bind(client), release() {} };
  const pool = { connect: async () => lent, end: async () => {} };
  return new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
}
