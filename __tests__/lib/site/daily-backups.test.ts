import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { holding, newCollection, openStore } from '@/__tests__/lib/collection/store/stores';
import { serve } from '@/__tests__/support/site';
import { readBackup } from '@/lib/backup/read';
import { UNFINISHED } from '@/lib/backup/write';
import { backUpIfDue } from '@/lib/site/daily-backups';
import { withLease } from '@/lib/sync/lease';

const setDay = (day) => jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2026, 2, day, 12));
const nameOf = (day) => `collections-2026-03-${day}.ndjson.gz`;
afterEach(() => jest.restoreAllMocks());

async function newSite(COLLECTION_BACKUPS = '') {
  const { catalogue } = await serve([], { DATABASE_URL: '', COLLECTION_BACKUPS });
  const [at, folder] = ['collections.sqlite', 'backups'].map((name) =>
    join(process.env.DATA_DIR, name),
  );
  const begin = async () => newCollection(await openStore({ at }), [holding('Moss')]);
  return { catalogue, at, folder, begin };
}

async function sizesIn(file) {
  const sizes = [];
  for await (const { holdings } of readBackup(file)) sizes.push(holdings.length);
  return sizes;
}

test('a week of backups is kept, one a day, and other files are left alone', async () => {
  const { folder, begin } = await newSite();
  const { apply } = await begin();
  mkdirSync(folder);
  for (const name of ['mine.gz', nameOf(31), `${UNFINISHED}1`])
    writeFileSync(join(folder, name), '');
  for (let day = 10; day <= 18; day++) {
    setDay(day);
    await backUpIfDue();
    await apply({ add: [holding(`Day${day}`)] });
    await backUpIfDue();
  }
  expect(readdirSync(folder).sort()).toEqual([
    ...[12, 13, 14, 15, 16, 17, 18, 31].map(nameOf),
    'mine.gz',
  ]);
  expect(await sizesIn(join(folder, nameOf(18)))).toEqual([9]);
});

test('nothing is made without a collection, or when none are to be kept', async () => {
  const unused = await newSite();
  await backUpIfDue();
  expect(existsSync(unused.at)).toBe(false);
  await openStore(unused);
  await backUpIfDue();
  const off = await newSite('0');
  await off.begin();
  await backUpIfDue();
  expect([unused.folder, off.folder].filter(existsSync)).toEqual([]);
});

test('a backup is left to the process that is at it, and one that fails is tried again', async () => {
  setDay(10);
  const { catalogue, folder, begin } = await newSite('1');
  await begin();
  await withLease(catalogue.notes, 'daily-backup', backUpIfDue);
  expect(existsSync(folder)).toBe(false);
  writeFileSync(folder, 'In the way');
  await backUpIfDue();
  rmSync(folder);
  await backUpIfDue();
  expect(await sizesIn(join(folder, nameOf(10)))).toEqual([1]);
});
