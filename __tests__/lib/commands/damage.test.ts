// A damaged SQLite catalogue, and the way back that docs/deploying.md gives.
import { readdirSync, readFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { card, trend, variant } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { cardsift, snapshotOf } from '@/__tests__/support/processes';
import { serve } from '@/__tests__/support/site';
import { GET } from '@/app/api/health/route';
import { openCatalogue } from '@/lib/catalogue';
import { findDamage, knownDamage, noteDamage } from '@/lib/catalogue/sqlite/damage';

const PAGE_BYTES = 4096;
const CARDS = Array.from({ length: 200 }, (_, at) =>
  card(`Moss ${at}`, { variants: [variant(0, { prices: trend(100 + at, 500) })] }),
);

async function newCatalogue() {
  const DATA_DIR = scratchFolder();
  const file = join(DATA_DIR, 'catalogue.sqlite');
  const catalogue = await openCatalogue(file);
  await catalogue.store(CARDS, 'import');
  await catalogue.close();
  return { file, env: { DATA_DIR, DATABASE_URL: '' } };
}

/** Overwrites a page of price histories, which nothing reads until such a card is asked for. */
function overwritePage(file: string) {
  const database = new Database(file);
  const page = database
    .prepare("select pageno from dbstat where name = 'variants' and pagetype = 'leaf' limit 2, 1")
    .pluck()
    .get();
  database.close();
  writeFileSync(file, readFileSync(file).fill('x', (page - 1) * PAGE_BYTES, page * PAGE_BYTES));
}

const DAMAGES = [
  ['an overwritten page', overwritePage, /page \d+/],
  ['a cut file', (file) => truncateSync(file, 20 * PAGE_BYTES), /malformed/],
  ['a file that is no database', (file) => writeFileSync(file, 'x'.repeat(999)), /not a database/],
];

async function health() {
  const response = await GET(new Request('http://127.0.0.1/api/health'));
  return { code: response.status, ...(await response.json()) };
}

test.each(DAMAGES)('%s fails `status` and health, which name it', async (_, damage, fault) => {
  const { file, env } = await newCatalogue();
  damage(file);
  Reflect.deleteProperty(globalThis, Symbol.for('cardsift'));
  Object.assign(process.env, env);
  // The check runs behind the answers.
  let answer = await health();
  while (answer.code === 200) answer = await sleep(20).then(health);
  const problem = expect.stringMatching(fault);
  expect(answer).toEqual({ code: 503, status: 'down', database: 'damaged', problem });
  expect(answer.problem).not.toContain(env.DATA_DIR);
  expect(await cardsift(['status'], env)).toEqual({ code: 1, stdout: '', stderr: problem });
});

test('a read that meets the damage gives the verdict, without waiting for a check', async () => {
  const { file } = await newCatalogue();
  overwritePage(file);
  const catalogue = await openCatalogue(file);
  expect(knownDamage(file)).toBeNull();
  await expect(catalogue.cards(CARDS.map(({ id }) => id))).rejects.toMatchObject({
    code: 'SQLITE_CORRUPT',
  });
  await catalogue.close();
  expect(knownDamage(file)).toMatch('malformed');
});

test('a verdict does not outlive the file that it was about', async () => {
  const { file } = await newCatalogue();
  noteDamage(file, 'malformed');
  expect([findDamage(file), knownDamage(file)]).toEqual([null, null]);

  noteDamage(file, 'malformed');
  renameSync(file, `${file}.old`);
  await (await openCatalogue(file)).close();
  expect(knownDamage(file)).toBeNull();
});

test('the way back: rescue, move aside, import the backup and what was rescued', async () => {
  const { file, env } = await newCatalogue();
  const older = CARDS.map((each) => ({
    ...each,
    variants: [variant(0, { prices: each.variants[0].prices.slice(0, -1) })],
  }));
  const [backup, aside] = [await snapshotOf(older), scratchFolder()];
  const [before, rescued] = [readFileSync(backup), join(aside, 'rescued.ndjson.gz')];
  overwritePage(file);

  expect((await cardsift(['export', backup], env)).stderr).toContain('may be a good backup');
  expect(readFileSync(backup)).toEqual(before);
  const { code, stderr } = await cardsift(['export', rescued], env);
  const count = Number(/Rescued (\d+) cards/.exec(stderr)?.[1]);
  expect([code, count > 150, count < 200]).toEqual([1, true, true]);

  for (const name of readdirSync(env.DATA_DIR))
    renameSync(join(env.DATA_DIR, name), join(aside, name));
  expect(await cardsift(['import', backup, rescued], env)).toMatchObject({ code: 0 });
  const { catalogue } = await serve([], env);
  expect(await health()).toMatchObject({ code: 200, status: 'ok', cards: 200 });
  const held = await catalogue.cards(CARDS.map(({ id }) => id));
  expect(held.filter(({ variants }) => variants[0].prices.at(-1)[1] === 500)).toHaveLength(count);
});
