import { spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { card, LAST_DAY, sampleCards, trend, variant } from '@/__tests__/support/cards';
import { ecbFiles, RATES, serveFiles } from '@/__tests__/support/euros';
import { scratchFolder } from '@/__tests__/support/folders';
import { startJustTcg } from '@/__tests__/support/justtcg-stand-in';
import { cardsift, COMMAND, ISOLATED, launch, snapshotOf } from '@/__tests__/support/processes';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { openCatalogue } from '@/lib/catalogue';

const fresh = () => ({ DATA_DIR: scratchFolder() });
const manyCards = (length) =>
  Array.from({ length }, (_, at) =>
    card(`Moss ${at}`, {
      id: String(100_000 + at),
      variants: [variant(0, { prices: trend(at + 1, 50) })],
    }),
  );

async function held({ DATA_DIR }) {
  const catalogue = await openCatalogue(join(DATA_DIR, 'catalogue.sqlite'));
  const { cards } = await catalogue.overview();
  await catalogue.close();
  return cards;
}

async function killOnceItHolds(cards, env, args) {
  const { child, done } = launch(args, env);
  while ((await held(env)) < cards && child.exitCode === null) await sleep(10);
  child.kill('SIGKILL');
  await done;
}

test('an import shows its progress, and a repeat changes nothing', async () => {
  const [env, file] = [fresh(), await snapshotOf(sampleCards())];
  expect(await cardsift(['import', file], env)).toEqual({
    code: 0,
    stdout: 'Read 167 cards: 167 new, 0 changed.\n',
    stderr: expect.stringContaining('100%'),
  });
  expect((await cardsift(['import', file], env)).stdout).toBe(
    'Read 167 cards: 0 new, 0 changed.\n',
  );
  expect((await cardsift(['status'], env)).stdout).toMatch(
    /167 cards.*Pokémon +159 +most prices from 2026-06-30.*JustTCG: off/s,
  );
});

test('bad input is named by file and line, and every good card is stored', async () => {
  const [env, file] = [fresh(), await snapshotOf([card('Moss')])];
  appendFileSync(file, '{"id":\n');
  const { code, stderr } = await cardsift(
    ['import', file, 'absent.ndjson', await snapshotOf([card('Tide')])],
    env,
  );
  expect(code).toBe(1);
  expect(stderr).toContain(`${file}:3:`);
  expect(stderr).toContain('absent.ndjson');
  expect(await held(env)).toBe(2);
});

test('what JustTCG sent survives export and import whole', async () => {
  const standIn = await startJustTcg({ plan: 'enterprise' });
  const [env, other] = [
    { ...fresh(), JUSTTCG_API_KEY: standIn.key, JUSTTCG_BASE_URL: standIn.url },
    fresh(),
  ];
  await cardsift(['import', await snapshotOf(sampleCards())], env);
  expect((await cardsift(['sync', 'justtcg'], env)).stdout).toContain('Fetched 151 cards');
  const { stdout } = await cardsift(['status'], env);
  await standIn.close();
  expect(stdout).toMatch(/JustTCG: ok. Plan: Enterprise/);
  expect(stdout).not.toContain(standIn.key);

  const [first, second] = ['first', 'second'].map((name) => join(other.DATA_DIR, name));
  expect((await cardsift(['export', first], env)).stdout).toContain('Wrote 318 cards');
  expect((await cardsift(['import', first], other)).code).toBe(0);
  await cardsift(['export', second], other);
  expect(readFileSync(second, 'utf8')).toBe(readFileSync(first, 'utf8'));
});

test('an export can be piped into an import', async () => {
  const [from, to] = [fresh(), fresh()];
  await cardsift(['import', await snapshotOf(sampleCards())], from);
  const pipe =
    'DATA_DIR="$2" "$0" "$1" export /dev/stdout | DATA_DIR="$3" "$0" "$1" import /dev/stdin';
  const args = ['-c', pipe, process.execPath, COMMAND, from.DATA_DIR, to.DATA_DIR];
  const env = { ...process.env, ...ISOLATED };
  expect(spawnSync('sh', args, { env, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: 'Read 167 cards: 167 new, 0 changed.\n',
    stderr: expect.stringContaining('Wrote 167 cards'),
  });
});

test('an export that is stopped leaves no file behind', async () => {
  const [env, folder] = [fresh(), scratchFolder()];
  await cardsift(['import', await snapshotOf(manyCards(12_000))], env);
  const { child, done } = launch(['export', join(folder, 'all.ndjson.gz')], env);
  while (readdirSync(folder).length === 0) await sleep(2);
  child.kill('SIGINT');
  expect(await done).toMatchObject({ code: 1, stderr: expect.stringContaining('was stopped') });
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['export', 'none/all.ndjson', 'Cannot write none/all.ndjson: there is no such folder.'],
  ['export', '.', 'Cannot write .: it is a folder; name a file in it.'],
  ['export', 'catalogue.sqlite', 'catalogue.sqlite is the catalogue itself'],
  ['import', 'none.ndjson', 'there is no such file\ncardsift: 1 problem. Nothing was stored.'],
])('%s %s says what is wrong', async (command, path, message) => {
  const env = fresh();
  const catalogue = await openCatalogue(join(env.DATA_DIR, 'catalogue.sqlite'));
  await catalogue.store([card('Moss')], 'import');
  await catalogue.close();
  expect(await cardsift([command, path], env, env.DATA_DIR)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});

test('an export of no catalogue, or of an empty one, is refused and leaves the backup', async () => {
  const folder = scratchFolder();
  const env = { DATA_DIR: join(folder, 'data') };
  const backup = join(folder, 'backup');
  writeFileSync(backup, 'earlier');
  const refused = (why) => ({ code: 1, stdout: '', stderr: expect.stringContaining(why) });

  expect(await cardsift(['export', backup], env)).toEqual(refused('there is no catalogue at'));
  expect(readdirSync(folder)).toEqual(['backup']);
  expect(await held(env)).toBe(0);
  expect(await cardsift(['export', backup], env)).toEqual(refused('the catalogue is empty'));
  expect(readFileSync(backup, 'utf8')).toBe('earlier');
});

test('an import that is killed loses nothing earlier, and a second run completes it', async () => {
  const [env, file] = [fresh(), await snapshotOf(manyCards(20_000))];
  await cardsift(['import', await snapshotOf(sampleCards())], env);
  await killOnceItHolds(1000, env, ['import', file]);
  expect(await held(env)).toBeGreaterThan(167);
  expect((await cardsift(['import', file], env)).code).toBe(0);
  expect(await held(env)).toBe(20_167);
});

test('a sync that is killed is completed by a second run', async () => {
  const standIn = await startTcgcsv();
  const env = { ...fresh(), TCGCSV_BASE_URL: standIn.url };
  const args = ['sync', 'tcgcsv', '--game', 'pokemon', '--game', 'yugioh'];
  await killOnceItHolds(4, env, args);
  const second = await cardsift(args, env);
  await standIn.close();
  expect(second.code).toBe(0);
  expect(await held(env)).toBe(24);
  expect(standIn.requests[0].headers['user-agent']).toMatch(/^Cardsift\/\d+\.\d+\.\d+$/);
});

// A limit on the size of files fails a write just as a full disk does, and needs no privileges.
(process.platform === 'win32' ? test.skip : test)(
  'a full disk is named, loses nothing, and a second run completes',
  async () => {
    const [env, file] = [fresh(), await snapshotOf(manyCards(6000))];
    await cardsift(['import', await snapshotOf(sampleCards())], env);
    const limited = spawnSync(
      'sh',
      ['-c', 'ulimit -f 4000; exec "$@"', 'sh', process.execPath, COMMAND, 'import', file],
      {
        env: { ...process.env, ...ISOLATED, ...env },
        encoding: 'utf8',
      },
    );
    expect(limited).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The disk is full'),
    });
    expect(await held(env)).toBeGreaterThanOrEqual(167);
    await cardsift(['import', file], env);
    expect(await held(env)).toBe(6167);
  },
);

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('.env.local is read as %s', async (_, encode) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '.env.local'), encode('PORT=eighty\r\n'));
  expect(await cardsift(['status'], { PORT: undefined }, folder)).toMatchObject({
    code: 1,
    stderr: 'cardsift: PORT must be a whole number from 0 to 65535.\n',
  });
});

test('a sync of JustTCG without a key says what to do', async () => {
  expect(await cardsift(['sync', 'justtcg'], fresh())).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Set JUSTTCG_API_KEY'),
  });
});

test.each(['/dev/stdout >>', '/dev/fd/3 3>>'])(
  '"export %s file" adds to what the file holds',
  async (target) => {
    const env = fresh();
    await cardsift(['import', await snapshotOf([card('Moss')])], env);
    const file = join(env.DATA_DIR, 'backups');
    writeFileSync(file, 'earlier\n');
    const args = ['-c', `"$0" "$1" export ${target} "$2"`, process.execPath, COMMAND, file];
    expect(spawnSync('sh', args, { env: { ...process.env, ...ISOLATED, ...env } }).status).toBe(0);
    expect(readFileSync(file, 'utf8')).toMatch(/^earlier\n\{"format".*\n\{"id".*Moss.*\n$/);
  },
);

test('`sync` runs what is due for GAMES, and `status` tells when it did and will', async () => {
  const standIn = await startTcgcsv();
  const ecb = await serveFiles(ecbFiles([[LAST_DAY, RATES]]));
  const env = { ...fresh(), TCGCSV_BASE_URL: standIn.url, ECB_BASE_URL: ecb.url, GAMES: 'fab' };
  const [first, second] = [await cardsift(['sync'], env), await cardsift(['sync'], env)];
  await Promise.all([standIn.close(), ecb.close()]);
  expect(first.stdout).toBe(
    'The ECB: Rates for 4 currencies, up to Jun 30, 2026.\nTCGCSV: Fetched 12 cards and finished 3 sets.\n',
  );
  expect(second).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('TCGCSV: Not due before'),
  });
  expect((await cardsift(['sync', 'tcgcsv', '--game', 'ygo'], env)).code).toBe(1);
  expect((await cardsift(['status'], env)).stdout).toMatch(
    /out of date.*\nTCGCSV: last synced .* UTC\. Next run .* UTC\.\n {2}Failed .*ECONNREFUSED/,
  );
  expect((await cardsift(['sync', 'tcgcsv', '--game', 'poke'], env)).stderr).toMatch(
    /no game "poke".*pokemon/,
  );
});
