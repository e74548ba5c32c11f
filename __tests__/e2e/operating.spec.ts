// Running a site: syncing behind it, several processes, and the documented nginx cache.
import { execFileSync } from 'node:child_process';
import { hostname } from 'node:os';
import { card } from '../support/cards';
import { listen } from '../support/justtcg/loopback';
import { startNginx } from '../support/nginx.mjs';
import { cardsift, launch as launchCommand, ROOT } from '../support/processes';
import { startTcgcsv } from '../support/tcgcsv-stand-in';
import { expect, test } from './fixtures';

const STUCK = '/tcgplayer/3/303/products';
// A connection that is handed to a worker as it dies gets no answer, so each try has a time limit.
const health = async (url: string) => {
  const options = { headers: { connection: 'close' }, signal: AbortSignal.timeout(5000) };
  return (await fetch(`${url}/api/health`, options)).json();
};
const workersOf = (pid: number) =>
  execFileSync('pgrep', ['-P', String(pid)], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map(Number);

let tcgcsv;
test.beforeEach(async () => {
  tcgcsv = await startTcgcsv();
  tcgcsv.build = Date.now();
});
test.afterEach(() => tcgcsv.close());

test('`start --sync` brings real cards, and the pages show its progress while it runs', async ({
  launch,
  page,
}) => {
  tcgcsv.faults.set(STUCK, 'hang');
  const { url } = await launch({
    server: 'cardsift start',
    flags: ['--sync'],
    env: { TCGCSV_BASE_URL: tcgcsv.url, GAMES: 'pokemon' },
  });
  const notices = async () => {
    await page.goto(`${url}/?q=drake`);
    return page.locator('[data-notice]').allTextContents();
  };
  await expect
    .poll(notices, { timeout: 30_000 })
    .toEqual([expect.stringMatching(/[12] of 3 sets so far/)]);
  await expect(page.locator('[data-notice="syncing"]')).toBeVisible();
  await expect(page.locator('[data-card-id="30201"]')).toBeVisible();
  await tcgcsv.close();
  await expect.poll(notices).toEqual([expect.stringMatching(/failed.*again in 5 minutes/)]);
  expect((await health(url)).sources).toMatchObject([
    { name: 'tcgcsv', lastSuccess: null, lastError: {} },
    { name: 'rates' },
  ]);
});

test('the first-run page refreshes itself and keeps the typed text and the focus', async ({
  launch,
  page,
}) => {
  tcgcsv.faults.set('*', 'hang');
  const env = { TCGCSV_BASE_URL: tcgcsv.url, GAMES: 'pokemon' };
  const site = await launch({ cards: [card('Moss')], env });
  const stuck = launchCommand(['sync', 'tcgcsv'], site.env);
  await expect.poll(() => tcgcsv.requests.length, { timeout: 30_000 }).toBe(1);
  await page.clock.install();
  await page.goto(site.url);
  const box = page.getByRole('combobox', { name: /search/i });
  await box.fill('drake');
  await expect(page.locator('.empty-state')).toContainText('Cards are on their way');

  stuck.child.kill('SIGKILL');
  await stuck.done;
  tcgcsv.faults.clear();
  await cardsift(['sync', 'tcgcsv'], site.env);
  await page.clock.runFor(5000);
  await expect(page.locator('[data-card-id="30201"]')).toBeVisible({ timeout: 15_000 });
  await expect(page.locator('.banner')).toHaveCount(0);
  await expect(box).toHaveValue('drake');
  await expect(box).toBeFocused();
});

test('without the flag nothing is fetched', async ({ launch }) => {
  const { url } = await launch({
    cards: [card('Moss')],
    server: 'cardsift start',
    env: { TCGCSV_BASE_URL: tcgcsv.url },
  });
  expect(await health(url)).toMatchObject({
    outdated: true,
    sources: ['tcgcsv', 'scryfall', 'ygoprodeck', 'rates', 'mtgjson'].map((name) => ({
      name,
      running: null,
      nextRun: null,
    })),
  });
  expect(await (await fetch(url)).text()).toContain('data-notice="outdated"');
  expect(tcgcsv.requests).toEqual([]);
});

test('of two workers one syncs, and if it dies it is replaced and the sync is finished', async ({
  launch,
}) => {
  tcgcsv.faults.set(STUCK, 'hang');
  const env = { TCGCSV_BASE_URL: tcgcsv.url, GAMES: 'pokemon' };
  const site = await launch({
    cards: [card('Moss')],
    server: 'cardsift start',
    flags: ['--sync', '--workers', '2'],
    env,
  });
  await expect.poll(() => tcgcsv.requests.at(-1)?.path, { timeout: 30_000 }).toBe(STUCK);
  const { stderr } = await cardsift(['sync', 'tcgcsv'], site.env);
  const syncer = Number(new RegExp(`process (\\d+) on ${hostname()}`).exec(stderr)[1]);
  expect(workersOf(site.pid)).toEqual(expect.arrayContaining([syncer]));

  tcgcsv.faults.clear();
  process.kill(syncer, 'SIGKILL');
  await expect
    .poll(
      () =>
        health(site.url).then(
          ({ cards }) => cards,
          () => 0,
        ),
      { timeout: 30_000 },
    )
    .toBe(13);
  await expect.poll(() => workersOf(site.pid).filter((pid) => pid !== syncer)).toHaveLength(2);
  expect(tcgcsv.requests.filter(({ path }) => path.endsWith('/prices'))).toHaveLength(3);
  expect((await site.stop()).code).toBe(0);
});

test('AUTO_SYNC works under plain `next start`', async ({ launch }) => {
  const { url } = await launch({
    cards: [card('Moss')],
    env: { AUTO_SYNC: 'on', TCGCSV_BASE_URL: tcgcsv.url, GAMES: 'fab' },
  });
  await expect.poll(async () => (await health(url)).cards, { timeout: 30_000 }).toBe(13);
});

test('nginx keeps a page for a moment, but no payload, refresh, failure or list', async () => {
  let served = 0;
  const origin = await listen(({ url }, response) => {
    response.writeHead(url === '/?q=down' ? 503 : 200, { 'cache-control': 'private, no-store' });
    response.end(String(++served));
  });
  const nginx = await startNginx(ROOT, new URL(origin.url).origin);
  const get = async (path: string, headers = {}) =>
    (await fetch(nginx.url + path, { headers })).text();
  const isShared = async (path: string, first = {}, second = first) =>
    (await get(path, first)) === (await get(path, second));
  try {
    // An entry lasts until the clock's next second but one, so of two tries at least one is within it.
    expect((await isShared('/?q=a')) || (await isShared('/?q=b'))).toBe(true);
    expect([
      await isShared('/?q=c', {}, { rsc: '1' }),
      await isShared('/?q=d', { rsc: '1' }, {}),
      await isShared('/?q=e', { rsc: '1' }),
      await isShared('/?q=f', { 'sec-fetch-dest': 'empty' }, {}),
      await isShared('/?q=down'),
      await isShared('/list?cards=Ice'),
      await isShared('/list?upload=secret', { referer: '/list?upload=secret' }),
      await isShared('/api/health'),
    ]).toEqual(Array(8).fill(false));
    expect(nginx.readLog()).toContain('"GET /list"');
    expect(nginx.readLog()).not.toContain('secret');
  } finally {
    await Promise.all([nginx.stop(), origin.close()]);
  }
});
