// Real servers on a real database. Each test has a cluster of its own, since it may crash it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { openPostgres } from '@/lib/catalogue/postgres/engine';
import { card, sampleCards } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { startJustTcg, stockCard } from '@/__tests__/support/justtcg-stand-in';
import { query, startCluster } from '@/__tests__/support/postgres.mjs';
import { cardsift, snapshotOf, startSite } from '@/__tests__/support/processes';

const LONG = 180_000;
let cluster, standIn, env;
const running = [];

beforeEach(async () => {
  [cluster, standIn] = await Promise.all([startCluster(), startJustTcg({ plan: 'enterprise' })]);
  env = {
    DATABASE_URL: cluster.url,
    JUSTTCG_API_KEY: standIn.key,
    JUSTTCG_BASE_URL: standIn.url,
    TRUST_PROXY: 'on',
  };
});
afterEach(async () => {
  await Promise.all(running.splice(0).map((site) => site.stop('SIGKILL')));
  await Promise.all([cluster.remove(), standIn.close()]);
});

async function server(more = {}) {
  const site = await startSite({ env: { ...env, ...more }, server: 'cardsift start' });
  running.push(site);
  return site;
}

async function get(site, path, visitor = 0) {
  const response = await fetch(site.url + path, {
    headers: { 'x-forwarded-for': `198.51.100.${visitor}` },
  });
  const html = await response.text();
  return {
    status: response.status,
    headers: response.headers,
    html,
    ids: [...html.matchAll(/ data-card-id="(.*?)"/g)].map(([, id]) => id),
  };
}

async function until(holds) {
  for (let tries = 0; tries < 600 && !(await holds()); tries++) await sleep(100);
  expect(await holds()).toBe(true);
}

test(
  'servers that start at once migrate once, share one call, and see each other’s writes',
  async () => {
    const servers = await Promise.all([server(), server(), server()]);
    expect(await query(cluster.url, 'select version from schema_version')).toEqual([
      { version: 4 },
    ]);
    await Promise.all(servers.map((site) => get(site, '/syntax')));

    standIn.delayMs = 300;
    const pages = await Promise.all(
      Array.from({ length: 12 }, (_, at) => get(servers[at % 3], '/?q=lightning+bolt', at)),
    );
    expect(pages.filter(({ ids }) => ids.includes('920001'))).toHaveLength(12);
    expect(standIn.requests.map(({ path }) => path)).toEqual(['/v1/games', '/v1/cards']);
  },
  LONG,
);

test(
  'under load, with a server killed and the database crashed, the quota holds and nothing is lost',
  async () => {
    standIn.plan = { ...standIn.plan, day: 80 };
    standIn.cards = Array.from({ length: 400 }, (_, at) =>
      stockCard({ name: `Beast${at}x`, tcgplayerId: String(70_000 + at) }),
    );
    await cardsift(['import', await snapshotOf(sampleCards())], env);
    const [first, second] = await Promise.all([server(), server()]);

    const shown = new Set();
    let [next, isOver, answered] = [0, false, 0];
    const visit = async (site) => {
      while (!isOver && next < 20_000) {
        const at = next++;
        const page = await get(site, `/?q=beast${at % 400}x&verbatim=1`, at % 200).catch(
          () => null,
        );
        if (page?.status === 200) answered++;
        for (const id of page?.ids ?? []) shown.add(id);
        await sleep(page?.status === 200 ? 20 : 200);
      }
    };
    const load = Promise.all([first, second, first, second].map(visit));
    await until(() => standIn.requests.length >= 8);
    await first.stop('SIGKILL');
    await until(() => standIn.requests.length >= 16);

    await cluster.crash();
    const down = await get(second, '/?q=charizard');
    expect(down).toMatchObject({
      status: 503,
      html: expect.stringMatching(/<h1[^>]*>Something went wrong/),
    });
    expect(down.html).toContain('name="q"');
    expect(await get(second, '/api/health')).toMatchObject({
      status: 503,
      html: expect.stringContaining('"database":"unreachable"'),
    });
    await cluster.start();
    await until(async () => (await get(second, '/api/health')).status === 200);
    const target = answered + 150;
    await until(() => answered >= target);
    isOver = true;
    await load;

    const { justtcg } = JSON.parse((await get(second, '/api/health')).html);
    expect(standIn.requests.filter(({ status }) => status === 429)).toEqual([]);
    expect(standIn.requests.length).toBeLessThanOrEqual(Math.min(80, justtcg.day.used));
    const stored = (await query(cluster.url, 'select id from cards')).map(({ id }) => id);
    expect(shown.size).toBeGreaterThan(8);
    expect(stored).toEqual(
      expect.arrayContaining([...shown, ...sampleCards().map(({ id }) => id)]),
    );
  },
  LONG,
);

test(
  'searches go to a streaming replica, yet a visitor sees what their request fetched',
  async () => {
    await cardsift(['import', await snapshotOf(sampleCards())], env);
    const replica = await startCluster({ replicaOf: cluster });
    try {
      const withReplica = { DATABASE_READ_URL: replica.url };
      const [keyless, live, other] = await Promise.all([
        server({ ...withReplica, JUSTTCG_API_KEY: '' }),
        server(withReplica),
        server(withReplica),
      ]);
      await query(replica.url, 'select pg_wal_replay_pause()');

      expect((await get(live, '/?q=lightning+bolt')).ids).toContain('920001');
      expect((await get(other, '/?q=lightning+bolt')).ids).toContain('920001');
      expect((await get(keyless, '/?q=lightning+bolt')).ids).toEqual([]);

      await query(replica.url, 'select pg_wal_replay_resume()');
      await until(async () => (await get(keyless, '/?q=lightning+bolt')).ids.includes('920001'));
      await replica.crash();
      expect((await get(keyless, '/?q=blastoise')).ids).toEqual(['7']);
    } finally {
      await replica.remove();
    }
  },
  LONG,
);

test(
  'a catalogue moves from SQLite to PostgreSQL and back, whole',
  async () => {
    const [from, back] = [{ DATA_DIR: scratchFolder() }, { DATA_DIR: scratchFolder() }];
    const [a, b, c] = ['a', 'b', 'c'].map((name) => join(from.DATA_DIR, name));
    await cardsift(
      ['import', await snapshotOf([...sampleCards(), card(`Back\\slash 'n' "quote"`)])],
      from,
    );
    await cardsift(['export', a], from);
    await cardsift(['import', a], env);
    await cardsift(['export', b], env);
    await cardsift(['import', b], back);
    expect((await cardsift(['export', c], back)).stdout).toContain('168 cards');
    expect(readFileSync(c, 'utf8')).toBe(readFileSync(a, 'utf8'));
  },
  LONG,
);

test(
  'a newer schema is refused, and a database that is away is named without its password',
  async () => {
    await cardsift(['status'], env);
    await query(cluster.url, 'insert into schema_version values (99)');
    expect(await cardsift(['status'], env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('schema version 99'),
    });
    await cluster.crash();
    const { stderr } = await cardsift(['start'], {
      DATABASE_URL: cluster.url.replace('@', ':hunter2@'),
    });
    expect(stderr).toMatch(/^cardsift: Cannot open the catalogue at DATABASE_URL: .*ECONNREFUSED/);
    expect(stderr).not.toContain('hunter2');
  },
  LONG,
);

test('a search that times out on the replica is not run again on the primary', async () => {
  const engine = await openPostgres({ url: cluster.url, readUrl: cluster.url }, () => {});
  let runs = 0;
  const slow = engine.read(async ({ db }) => {
    runs++;
    await sql`set local statement_timeout = 20`.execute(db);
    await sql`select pg_sleep(1)`.execute(db);
  });
  await expect(slow).rejects.toMatchObject({ code: '57014' });
  await engine.close();
  expect(runs).toBe(1);
});
