import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { scratchFolder } from '@/__tests__/support/folders';
import { cardsift, COMMAND, ISOLATED } from '@/__tests__/support/processes';
import { writeBackup } from '@/lib/backup/write';
import { backUp } from '@/lib/commands/backup';
import { showCollections } from '@/lib/commands/collections';
import { restore } from '@/lib/commands/restore';
import {
  everythingIn,
  holding,
  manyHoldings,
  newCollection,
  newPlace,
  openStore,
  runSql,
} from './stores';

const newFile = (name = 'backup.ndjson') => join(scratchFolder(), name);

/** Runs a command in this process, which is quicker, and gives what it printed or failed with. */
async function run({ env }, command) {
  Reflect.deleteProperty(globalThis, Symbol.for('cardsift'));
  Object.assign(process.env, { DATABASE_URL: '', PORT: '3000', HOST: '' }, env);
  const printed = [];
  for (const stream of ['log', 'error'])
    jest.spyOn(console, stream).mockImplementation((line) => printed.push(line));
  await command().catch((error) => printed.push(`Failed: ${error.message}`));
  jest.restoreAllMocks();
  return printed.join('\n');
}

/** Two collections, and a backup of them. */
async function backedUp(place) {
  const store = await openStore(place);
  const review = { text: 'mos drak', reasons: ['A guess.'] };
  const ann = await newCollection(store, [
    holding('Moss', {
      binder: 'トレード',
      note: 'Two\nlines\u2028 "é" 🎴',
      paid: 450,
      paidCurrency: 'EUR',
    }),
    holding('Drake', { review }),
  ]);
  const ben = await newCollection(store, [holding('Tide')]);
  const share = await store.share(ann.id, 'トレード');
  const file = newFile();
  await run(place, () => backUp(file));
  return { place, store, ann, ben, share, file };
}

test('the commands move collections from SQLite to an empty database, with keys, shares and lines in review', async () => {
  const { place, store, ann, ben } = await backedUp(await newPlace(''));
  await ben.apply({ add: manyHoldings(1200) });
  const [file, target] = [newFile('backup.gz'), await newPlace()];
  expect(await cardsift(['backup', file], place.env)).toEqual({
    code: 0,
    stdout: `Wrote 2 collections with 1,203 holdings to ${file}.\n`,
    stderr: '',
  });
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await cardsift(['restore', file], target.env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 restored'),
  });

  const moved = await openStore(target);
  expect(await everythingIn(moved)).toEqual(await everythingIn(store));
  expect((await moved.ofKey(ann.key)).id).toBe(ann.id);
  expect(await moved.inReview(ann.id)).toHaveLength(1);
  expect(await run(target, () => restore(file, {}))).toMatch(/2 the same already\.$/);
});

test('a backup shows one moment, though the collections change while it is written', async () => {
  const place = await newPlace();
  const [store, site] = [await openStore(place), await openStore(place)];
  const owners = [
    await newCollection(site, manyHoldings(600)),
    await newCollection(site, manyHoldings(1)),
  ];
  const [before, file, target] = [await everythingIn(store), newFile(), await newPlace('')];
  const database = {
    read: (work) =>
      store.database.read(async (transaction) => {
        await transaction.db.selectFrom('collections').selectAll().execute();
        for (const { apply } of owners)
          await apply({ add: [holding('Later')], clear: { binder: null } });
        return work(transaction);
      }),
  };
  await writeBackup(database, file, { isGzip: false });
  await run(target, () => restore(file, {}));
  expect(await everythingIn(await openStore(target))).toEqual(before);
});

test('newer work is left and named, unless it is to be replaced', async () => {
  const { place, store, ann, ben, file } = await backedUp(await newPlace());
  const old = await everythingIn(store);
  for (const { apply } of [ann, ben]) await apply({ add: [holding('Newer')] });
  const newer = await everythingIn(store);
  expect(await run(place, () => restore(file, {}))).toMatch(
    new RegExp(
      `${ann.id} differs: 3 holdings here, 2 in the backup.*Failed: Left 2 collections.*--replace`,
      's',
    ),
  );
  expect(await run(place, () => restore(file, { only: 'nobody', replace: true }))).toContain(
    'has no collection nobody',
  );
  expect(await everythingIn(store)).toEqual(newer);

  expect(await run(place, () => restore(file, { only: ann.id, replace: true }))).toContain(
    '1 replaced',
  );
  expect(await everythingIn(store)).toEqual({ ...newer, [ann.id]: old[ann.id] });
});

test('a server that has cached a collection loads it anew after a restore, even of a deleted one', async () => {
  const { place, store, ann, file } = await backedUp(await newPlace());
  for (const harm of [() => null, () => store.delete(ann.id)]) {
    const seen = (await ann.apply({ add: [holding('Newer')] })).revision;
    await harm();
    await run(place, () => restore(file, { replace: true }));
    expect((await store.ofKey(ann.key)).revision).toBeGreaterThan(seen);
    const { revision } = await ann.apply({ add: [holding('After')] });
    expect(await store.since(ann.id, seen)).toMatchObject({
      isWhole: true,
      differences: { length: 3 },
    });
    await store.undo(ann.id, revision);
    expect(await store.changes(ann.id, { revision })).toMatchObject([{ canUndo: false }]);
  }
});

test('replacing a collection keeps whichever keys and shares are newer', async () => {
  const { place, store, ann, share, file } = await backedUp(await newPlace());
  const other = await newPlace('');
  await run(other, () => restore(file, {}));
  const key = await store.addKey(ann.id);
  await store.dropOtherKeys(ann.id, key);
  await store.endShare(ann.id, share.id);
  await ann.apply({ add: [holding('Newer')] });
  await run(place, () => restore(file, { replace: true }));
  await run(place, () => backUp(file));
  await run(other, () => restore(file, { replace: true }));
  for (const each of [store, await openStore(other)]) {
    const found = [await each.ofKey(key), await each.ofKey(ann.key), await each.ofShare(share.id)];
    expect(found).toMatchObject([{ id: ann.id, size: 2 }, null, null]);
  }
});

test('nothing is restored from a file that is cut anywhere, damaged or newer', async () => {
  const text = readFileSync((await backedUp(await newPlace(''))).file, 'utf8');
  const lines = text.trimEnd().split('\n');
  const [target, file] = [await newPlace(''), newFile()];
  const cases = [
    ...lines.map((_, at) => [lines.slice(0, at).join('\n'), /cut off|empty/]),
    [text.slice(0, -4), /cut off/],
    [gzipSync(text).subarray(0, -4), /cut off/],
    [lines.toSpliced(2, 1).join('\n'), /written with 8 entries, and has 7/],
    [text.replace('"quantity":1', '"quantity":"1"'), /:\d: holding.quantity is missing or damaged/],
    [text + text, /follows the end/],
    [text.replace('"version":1', '"version":2'), /version 2.*Upgrade/],
    ['{"format":"cardsift-snapshot","version":1}', /no backup of collections/],
  ];
  for (const [contents, message] of cases) {
    writeFileSync(file, contents);
    const printed = await run(target, () => restore(file, {}));
    expect(printed).toMatch(message);
    expect(printed).toMatch(/^Failed: .* Nothing was restored\.$/);
  }
  expect(readdirSync(target.env.DATA_DIR)).toEqual([]);
});

test('a backup is not overwritten from a missing, empty or damaged database, and overwrites nothing else', async () => {
  const { place, store, file } = await backedUp(await newPlace());
  const [before, missing, empty] = [readFileSync(file), await newPlace(''), await newPlace()];
  await openStore(empty);
  for (const each of [missing, empty])
    expect(await run(each, () => backUp(file))).toMatch(/^Failed: .*no collections/);
  expect(readdirSync(missing.env.DATA_DIR)).toEqual([]);

  const notes = newFile();
  writeFileSync(notes, 'My notes');
  expect(await run(place, () => backUp(notes))).toMatch(/^Failed: .*is no backup/);
  expect(await run(place, () => backUp(join(notes, 'backup')))).toMatch(/no such folder/);

  await runSql(store, `delete from collection_holdings where card = 'tide'`);
  expect(await run(place, () => backUp(file))).toMatch(/^Failed: .*but 0 were read/);
  expect([readFileSync(file), readdirSync(dirname(file))]).toEqual([before, ['backup.ndjson']]);
});

(process.platform === 'win32' ? test.skip : test)(
  'a full disk leaves the earlier backup whole',
  async () => {
    const { place, ben, file } = await backedUp(await newPlace());
    await ben.apply({ add: manyHoldings(600) });
    const before = readFileSync(file);
    const limited = spawnSync(
      'sh',
      ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, COMMAND, 'backup', file],
      {
        env: { ...process.env, ...ISOLATED, ...place.env },
        encoding: 'utf8',
      },
    );
    expect(limited).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The disk is full'),
    });
    expect([readFileSync(file), readdirSync(dirname(file))]).toEqual([before, ['backup.ndjson']]);
  },
);

test('`collections` lists them, and makes a link that shuts nobody out', async () => {
  const { place, store, ann } = await backedUp(await newPlace());
  expect(await run(place, () => showCollections({}))).toMatch(
    new RegExp(`${ann.id} +[\\d-]{10} +[\\d-]{10} +2  Main, トレード`),
  );
  const { stdout } = await cardsift(['collections', '--link', ann.id], {
    ...place.env,
    SITE_URL: 'https://cards.example',
  });
  const [, key] = /^https:\/\/cards\.example\/collection\/open#(\w+)\n$/.exec(stdout);
  for (const each of [key, ann.key]) expect((await store.ofKey(each)).id).toBe(ann.id);
  expect(await run(place, () => showCollections({ link: 'nobody' }))).toMatch(
    /^Failed: There is no collection nobody/,
  );
});
