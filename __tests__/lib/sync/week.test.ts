// Servers that look every ten minutes whether a sync is due, on a clock that the test moves.
import { jest } from '@jest/globals';
import { serve } from '@/__tests__/support/site';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { openCatalogue } from '@/lib/catalogue';
import { DAY_MS, dayOf } from '@/lib/format/days';
import { readSettings } from '@/lib/settings';
import { bannerOf } from '@/lib/site/banner';
import { statusOf } from '@/lib/site/status';
import { isLeaseTaken, withLease } from '@/lib/sync/lease';
import { dueSources, runSource } from '@/lib/sync/run';
import { SOURCES } from '@/lib/sync/sources';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const FIRST_BUILD = Date.parse('2025-09-01T20:07:00Z');

let standIn, site, settings, now;
beforeEach(async () => {
  now = FIRST_BUILD + HOUR;
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  jest.spyOn(Math, 'random').mockReturnValue(0);
  standIn = await startTcgcsv();
  standIn.build = FIRST_BUILD;
  site = await serve([]);
  settings = readSettings({
    TCGCSV_BASE_URL: standIn.url,
    ECB_BASE_URL: standIn.url,
    GAMES: 'pkmn',
  });
});
afterEach(() => {
  jest.restoreAllMocks();
  return standIn.close();
});

async function newServer() {
  const catalogue = await openCatalogue(site.location);
  globalThis.openCatalogues.push(catalogue);
  return catalogue;
}

async function look(catalogue) {
  const due = await dueSources(catalogue, settings);
  for (const source of due.filter(({ name }) => name === 'tcgcsv')) {
    await runSource(catalogue, settings, source, { onlyIfDue: true, pauseMs: 0 }).catch((error) => {
      if (!isLeaseTaken(error)) throw error;
    });
  }
}

/** Answers with the minute of each request that was made meanwhile. */
async function runFor(duration, servers) {
  const times = [];
  for (const start = now; now < start + duration; now += 10 * MINUTE) {
    standIn.build = FIRST_BUILD + Math.floor((now - FIRST_BUILD) / DAY_MS) * DAY_MS;
    const before = standIn.requests.length;
    await Promise.all(servers.map(look));
    times.push(...standIn.requests.slice(before).map(() => (now - start) / MINUTE));
  }
  return times;
}

const pricePulls = () => standIn.requests.filter(({ path }) => path.endsWith('301/prices')).length;
const daysPriced = async () =>
  (await site.catalogue.card('30101')).variants[0].prices.map(([day]) => day - dayOf(FIRST_BUILD));
const status = async () => (await statusOf(site)).sources.find(({ name }) => name === 'tcgcsv');

test('two servers and a restart pull each of a week’s builds once, and ask for nothing else', async () => {
  await runFor(3.5 * DAY_MS, [await newServer(), await newServer()]);
  await runFor(3 * DAY_MS, [await newServer(), await newServer()]);
  expect(await daysPriced()).toEqual([0, 1, 2, 3, 4, 5, 6]);
  // The build's time, the list of sets, and two files for each of three sets.
  expect([pricePulls(), standIn.requests.length]).toEqual([7, 7 * 8]);
  expect(await status()).toMatchObject({
    lastSuccess: '2025-09-07T20:17:00.000Z',
    nextRun: '2025-09-08T20:17:00.000Z',
    lastError: null,
  });
});

test('each installation comes at its own time in the hour after a build', async () => {
  Math.random.mockReturnValue(0.75);
  await runFor(MINUTE, [site.catalogue]);
  expect((await status()).nextRun).toBe('2025-09-02T21:02:00.000Z');
});

test('a block is waited out for longer each time, also across a restart, and costs no day', async () => {
  standIn.faults.set('*', 429);
  const before = await runFor(2 * HOUR, [await newServer()]);
  const after = await runFor(8 * HOUR, [await newServer()]);
  expect([before, after]).toEqual([
    [0, 20, 50, 110],
    [110, 350],
  ]);
  expect((await status()).lastError.message).toContain('HTTP 429');
  standIn.faults.clear();
  await runFor(DAY_MS, [await newServer()]);
  expect(await daysPriced()).toEqual([0, 1]);
  expect((await status()).lastError).toBeNull();
});

test('a sync that broke off goes on after a restart, without fetching a set twice', async () => {
  standIn.faults.set('/tcgplayer/3/303/prices', 'reset');
  await runFor(MINUTE, [await newServer()]);
  standIn.faults.clear();
  await runFor(HOUR, [await newServer()]);
  expect([pricePulls(), (await site.catalogue.overview()).cards]).toEqual([1, 12]);
});

test('after days of sleep the site says that it is out of date, and then catches up at once', async () => {
  const servers = [await newServer()];
  await runFor(HOUR, servers);
  now += 4 * DAY_MS;
  expect((await bannerOf(site)).outdatedSince).toBe(dayOf(FIRST_BUILD));
  expect((await statusOf(site)).outdated).toBe(true);
  await runFor(MINUTE, servers);
  expect([await daysPriced(), (await bannerOf(site)).outdatedSince]).toEqual([[0, 4], null]);
});

test('a game that is added to GAMES is due at once', async () => {
  await runFor(HOUR, [site.catalogue]);
  settings = { ...settings, GAMES: ['pokemon', 'yugioh'] };
  await runFor(MINUTE, [site.catalogue]);
  expect([pricePulls(), (await site.catalogue.overview()).cards]).toEqual([1, 24]);
});

test('a server that slept past its lease stops when it wakes, since another has taken over', async () => {
  const { notes } = site.catalogue;
  const sleeper = withLease(notes, 'tcgcsv', async (confirm) => {
    now += 10 * MINUTE;
    await withLease(notes, 'tcgcsv', confirm);
  });
  await expect(sleeper).rejects.toThrow('Another sync of tcgcsv is running');
});

test('no more requests are made in a day than the service tolerates', async () => {
  const source = { ...SOURCES.find(({ name }) => name === 'tcgcsv'), requestsADay: 5 };
  for (let runs = 0; runs < 2; runs++) {
    const { faults } = await runSource(site.catalogue, settings, source, { pauseMs: 0 });
    expect(faults).toEqual(['Today’s 5 requests to TCGCSV are spent.']);
  }
  expect(standIn.requests).toHaveLength(5);
});
