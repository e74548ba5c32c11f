// The files in released/ hold the same two collections, as the version in their name wrote them. They never change.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { cardsift } from '@/__tests__/support/processes';
import { binderSlug } from '@/lib/collection/store';
import { holding, newPlace, openStore, POSTGRES, runSql } from './stores';

const here = (name: string) => join(import.meta.dirname, 'released', name);
const unzipped = (name: string) => gunzipSync(readFileSync(here(name)));

const ID = '7c1d6bee3b29';
const KEYS = [
  '189b31d421f550fb66a4bef6a36126684d0c60ce',
  '46d41d3375a871abb19f8c9eab5035e9cc3ed202',
];
const EMPTY_ONES_KEY = '38601d8bb602fa935ac1af1447e2e694e03b569d';
const SHARES = [
  { id: '2a8ff2327bb5700348a76402b0ab600c', binder: null },
  { id: '950641b4d45526202f25a8aa9e03073a', binder: 'トレード' },
];

const held = (id, name, fields) =>
  holding(name, { card: { ...holding(name).card, id }, ...fields });
const HOLDINGS = [
  holding('mos drak', {
    card: { id: '', name: 'mos drak', game: '', set: '', setCode: null, number: null },
    printing: null,
    review: { text: 'mos drak', reasons: ['No card fits it.'] },
  }),
  held('1001', 'Moss Drake', { quantity: 3 }),
  held('1002', 'Flabébé ★', {
    printing: 'Reverse Holofoil',
    condition: 'lp',
    language: 'Japanese',
    binder: 'トレード',
    grade: 'PSA 9',
    paid: 45_000,
    ownPrice: 50_000,
    paidCurrency: 'EUR',
    note: 'Signed,\n"mint"',
  }),
  held('1003', 'Late Moth', { isSample: true }),
];

async function openReleased(name: string) {
  const place = await newPlace();
  if (POSTGRES) {
    const { query } = await import('@/__tests__/support/postgres.mjs');
    await query(place.at.url, unzipped(`${name}.postgres.sql.gz`).toString());
  } else writeFileSync(place.at, unzipped(`${name}.sqlite.gz`));
  return openStore(place);
}

const byCard = async (store) => (await store.holdings(ID)).sort((a, b) => a.card.id - b.card.id);

async function expectWhole(store) {
  for (const key of KEYS) expect(await store.ofKey(key)).toMatchObject({ id: ID, size: 4 });
  expect(await store.ofKey(EMPTY_ONES_KEY)).toMatchObject({ size: 0 });
  expect(await store.shares(ID)).toEqual(SHARES);
  expect(await byCard(store)).toMatchObject(HOLDINGS);
  expect(await store.inReview(ID)).toMatchObject([HOLDINGS[0]]);
  expect(await store.holdings(ID, ['binder', [binderSlug('トレード')]])).toHaveLength(1);
  // This fails if what makes holdings alike has changed without a migration.
  await store.apply(ID, { label: 'Again', add: HOLDINGS }, { value: 'again' });
  expect((await byCard(store)).map(({ quantity }) => quantity)).toEqual([2, 6, 2, 2]);
}

test('the database of version 1 opens whole, and its last change can be undone', async () => {
  const store = await openReleased('version-1');
  expect(await store.changes(ID, { file: 'file-hash' })).toMatchObject([{ revision: 1 }]);
  await expectWhole(store);
  expect((await store.undo(ID, 2)).holding).toMatchObject({ card: { id: '1001' }, quantity: 5 });
});

// This fails if a column or an index is added without a migration.
test('the database of version 1, once opened, has the tables of a new one', async () => {
  const layout = POSTGRES
    ? `select table_name || '.' || column_name from information_schema.columns where table_schema = 'public'
       union select indexdef from pg_indexes where schemaname = 'public' order by 1`
    : `select name || '.' || coalesce(sql, '') from sqlite_master where type = 'index'
       union select tables.name || '.' || columns.name from sqlite_master as tables, pragma_table_info(tables.name) as columns order by 1`;
  const [released, fresh] = [await openReleased('version-1'), await openStore(await newPlace())];
  expect(await runSql(released, layout)).toEqual(await runSql(fresh, layout));
});

test('the backup of version 1 is restored whole', async () => {
  const place = await newPlace();
  expect(await cardsift(['restore', here('version-1.ndjson')], place.env)).toMatchObject({
    code: 0,
  });
  await expectWhole(await openStore(place));
});
