// The files in released/ were written by the versions that they are named for, and never change.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { card, day } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { createDatabase, query } from '@/__tests__/support/postgres.mjs';
import { cardsift, launch } from '@/__tests__/support/processes';
import { ask, siteOf } from '@/__tests__/support/site';
import { openCatalogue } from '@/lib/catalogue';
import { readSnapshot } from '@/lib/sources/snapshot';

const here = (name: string) => join(import.meta.dirname, 'released', name);
const unzipped = (name: string) => gunzipSync(readFileSync(here(name)));

/** A copy of a released catalogue, on the database that the tests are running on. */
async function restore(name: string, server = process.env.TEST_DATABASE_URL) {
  if (server) {
    const url = await createDatabase(server);
    await query(url, unzipped(`${name}.postgres.sql.gz`).toString());
    return { at: { url }, env: { DATABASE_URL: url }, run: (sql) => query(url, sql) };
  }
  const DATA_DIR = scratchFolder();
  const file = join(DATA_DIR, 'catalogue.sqlite');
  writeFileSync(file, unzipped(`${name}.sqlite.gz`));
  async function run(sql) {
    const database = new Database(file);
    const statement = database.prepare(sql);
    const rows = statement.reader ? statement.all() : statement.run();
    database.close();
    return rows;
  }
  return { at: file, env: { DATA_DIR }, run };
}

async function open({ at }) {
  const catalogue = await openCatalogue(at);
  globalThis.openCatalogues.push(catalogue);
  return { catalogue, live: null, isDemo: false };
}

async function snapshot(name: string) {
  const cards = [];
  for await (const item of readSnapshot(here(`${name}.ndjson`))) cards.push(item.card);
  return cards.filter(Boolean);
}

const pricesOf = async (site, url = '') =>
  Object.fromEntries(
    (await ask(site, `sort=name-asc&${url}`)).listings.map(({ card, offer }) => [
      card.id,
      offer?.price?.cents ?? null,
    ]),
  );

test('a catalogue of version 1 opens whole, is searched, and holds what its snapshot does', async () => {
  const site = await open(await restore('version-1', ''));
  const { listings } = await ask(site, { q: 'mosse 4/90' });
  expect(listings.map(({ card, offer }) => [card.id, offer?.price])).toEqual([
    ['1001', { cents: 1250, day: day('2026-01-05'), isCurrent: true, weekChange: 25 }],
  ]);
  const cards = await snapshot('version-1');
  expect(cards).toHaveLength(2);
  expect(await site.catalogue.store(cards, 'import')).toEqual({ added: 0, changed: 0 });
});

// This fails if a column is added without a migration.
test.each(['version-1', 'version-2', 'version-3', 'version-4'])(
  'the catalogue %s, once opened, has the columns of a new one',
  async (name) => {
    const columnsOf = async (at) => {
      await open({ at });
      const database = new Database(at, { readonly: true });
      const columns = database
        .prepare(
          `select tables.name || '.' || columns.name from sqlite_master as tables,
           pragma_table_info(tables.name) as columns where tables.type = 'table' order by 1`,
        )
        .pluck()
        .all();
      database.close();
      return columns;
    };
    const fresh = await columnsOf(join(scratchFolder(), 'catalogue.sqlite'));
    expect(fresh).toContain('shelves.rarity');
    expect(await columnsOf((await restore(name, '')).at)).toEqual(fresh);
  },
);

test.each(['version-1-synced', 'version-2', 'version-3', 'version-4'])(
  'the catalogue %s opens with the right prices',
  async (name) => {
    const site = await open(await restore(name));
    // A dead price, one from 2062, a dropped row, a card that was held twice, and a box without a price.
    expect(await pricesOf(site)).toEqual({ 1: 169_999, 2: 300, 77: 4000, 78: 250, 79: null });
    expect(await pricesOf(site, 'rarity=rrr')).toEqual({ 2: 300 });
    expect(await pricesOf(site, 'q=reed')).toEqual({ 78: 250 });
    expect((await site.catalogue.card('justtcg-u')).id).toBe('78');
    expect((await site.catalogue.card('77')).variants[1].prices).toEqual([
      [day('2025-09-21'), 750],
      [day('2025-10-20'), 0],
    ]);
  },
);

test.each(['version-2', 'version-3', 'version-4'])(
  'the catalogue %s keeps its card facts, and is searched by them',
  async (name) => {
    const site = await open(await restore(name));
    expect((await ask(site, { q: 'o:naps hp=90 a:zoe', color: 'fire' })).ids).toEqual(['1']);
  },
);

test('version 3 keeps its euro prices, in the catalogue and the snapshot, and its rates', async () => {
  const site = await open(await restore('version-3'));
  const imported = await siteOf(await snapshot('version-3'));
  for (const each of [site, imported])
    expect(await pricesOf(each, 'market=cardmarket&min=0.01')).toEqual({ 2: 210 });
  expect(await pricesOf(site, 'currency=gbp&rarity=rrr')).toEqual({ 2: 192 });
});

test('the upgrade keeps a price from the future in a note, and the next sync joins a split set', async () => {
  const site = await open(await restore('version-1-synced'));
  const notes = await site.catalogue.notes.read(['future-prices:2'], 0);
  expect([...notes.values()]).toEqual([[['normal_market_english_tcgplayer', '2062-01-01', 9]]]);

  const set = { name: 'SW: Marsh', code: 'MSH', released: null, tcgplayerId: '5' };
  const cards = ['77', '78', '79'].map((id) => card('Moss', { id, set }));
  await site.catalogue.store(cards, { service: 'tcgcsv', day: day('2026-06-30') });
  expect((await ask(site, 'set=marsh-pokemon')).total).toBe(3);
});

test.each([
  // A snapshot does not tell a dropped row from one that was not fetched. It stands for 30 days.
  ['version-1-synced', 750],
  ['version-2', 4000],
  ['version-3', 4000],
])('the snapshot of %s imports with the right prices', async (name, dropped) => {
  const site = await siteOf(await snapshot(name));
  expect(await pricesOf(site)).toEqual({ 1: 169_999, 2: 300, 77: dropped, 78: 250, 79: null });
  expect((await site.catalogue.card('justtcg-u')).id).toBe('78');
});

test('an upgrade shows its progress, and one that is killed half-way loses nothing', async () => {
  const old = await restore('version-1-synced');
  const copies = `with recursive copies (n) as (select 100 union all select n + 1 from copies where n < 10099)`;
  await old.run(`${copies} insert into cards (key, id, name_id, set_id, kind)
    select n, 'copy-' || n, name_id, set_id, kind from copies, cards where id = '2'`);
  await old.run(`${copies} insert into variants
    select n, position, printing, condition, language, source, prices from copies, variants
    where card = (select key from cards where id = '2')`);
  const everything = () => old.run('select * from variants order by card, position');
  const before = await everything();

  const { child, done } = launch(['status'], old.env);
  child.stderr.once('data', () => child.kill('SIGKILL'));
  expect(await done).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/\d+% \| Upgrading/),
  });
  expect(await everything()).toEqual(before);

  expect((await cardsift(['status'], old.env)).stdout).toContain('Catalogue: 10,005 cards.');
  expect((await ask(await open(old), 'q=late+moth&min=3&max=3')).total).toBe(10_001);
});
