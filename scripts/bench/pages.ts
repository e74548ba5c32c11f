import { createDatabase, query, startCluster } from '@/__tests__/support/postgres.mjs';
import { openCatalogue } from '@/lib/catalogue';
import { serveBare } from './bare';
import { describeSpread, megabytes, ms, race, ratio, say, spreadOf, type Spread } from './figures';
import { pageOn, serveSite, type Served } from './servers';
import { runImport, type Bench } from './setup';
import { stock } from './stock';

async function racePages({ jobs, warmUp }: Bench, a: Served, b: Served): Promise<[Spread, Spread]> {
  const contenders = [pageOn(a), pageOn(b)];
  for (let round = 0; round < 3; round++) await race(warmUp, contenders);
  const [first = [], second = []] = await race(jobs, contenders);
  await Promise.all([a.stop(), b.stop()]);
  return [spreadOf(first), spreadOf(second)];
}

export async function benchPage(bench: Bench): Promise<void> {
  const [bare, ours] = await racePages(
    bench,
    await serveBare(bench),
    await serveSite({ DATA_DIR: bench.dataDir }),
  );
  say('A bare Next page', describeSpread(bare));
  say(
    'Cardsift',
    `${describeSpread(ours)}: ${ratio(ours.p50, bare.p50)} at p50, ${ratio(ours.p95, bare.p95)} at p95`,
  );
}

export async function benchPostgres(bench: Bench): Promise<void> {
  const cluster = await startCluster();
  try {
    const env = { DATABASE_URL: await createDatabase(cluster.url) };
    say('Import into PostgreSQL', ms((await runImport(bench.files, env)).ms));
    const catalogue = await openCatalogue({ url: env.DATABASE_URL });
    await stock(catalogue, bench.scryfall);
    await catalogue.close();
    const [{ bytes }] = await query(
      env.DATABASE_URL,
      'select pg_database_size(current_database()) as bytes',
    );
    say('The catalogue on disk', megabytes(Number(bytes)));
    const [sqlite, postgres] = await racePages(
      bench,
      await serveSite({ DATA_DIR: bench.dataDir }),
      await serveSite(env),
    );
    say('The page on SQLite', describeSpread(sqlite));
    say(
      'The page on PostgreSQL',
      `${describeSpread(postgres)}: ${ratio(postgres.p95, sqlite.p95)} at p95`,
    );
  } finally {
    await cluster.remove();
  }
}
