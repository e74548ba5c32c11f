import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { card, LAST_DAY, MAGIC, SETS, variant } from '@/__tests__/support/cards';
import { inBothMarkets, serveFiles } from '@/__tests__/support/euros';
import { mtgjsonFiles } from '@/__tests__/support/mtgjson-stand-in';
import { ask, siteOf } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { answerHome } from '@/lib/browse/home';
import { DAY_MS, isoDay } from '@/lib/format/days';
import { readSettings } from '@/lib/settings';
import { innerEntries } from '@/lib/sources/mtgjson/entries';
import { withLease } from '@/lib/sync/lease';
import { wantedSources } from '@/lib/sync/run';

const PRICES = '/AllPrices.json.gz';

let service;
beforeEach(async () => {
  service = await serveFiles({});
});
afterEach(() => service.close());

/** Dollars by day, where 0 is `LAST_DAY` and -1 the day before. */
type Days = Record<number, number>;
const dated = (days: Days) =>
  Object.fromEntries(Object.entries(days).map(([at, amount]) => [isoDay(LAST_DAY + +at), amount]));
const pointsOf = (days: Days) =>
  Object.entries(days)
    .map(([at, amount]) => [LAST_DAY + +at, Math.round(amount * 100)])
    .sort(([a], [b]) => a - b);
const retail = (finishes: Record<string, Days>) => ({
  retail: Object.fromEntries(Object.entries(finishes).map(([name, days]) => [name, dated(days)])),
});
const listed = (product: string, finishes: Record<string, Days>, more = {}) => ({
  uuid: `uuid-${product}`,
  product,
  prices: { paper: { tcgplayer: retail(finishes) } },
  ...more,
});
const series = (days: Days, facts = {}) => variant(0, { prices: pointsOf(days), ...facts });
const magic = (id: string, ...variants) =>
  card(`Card ${id}`, { id, game: MAGIC, set: SETS.commander, variants });
const sync = (catalogue, options = {}) =>
  syncFrom(service.url, catalogue, { source: 'mtgjson', ...options });
const historiesOf = async (catalogue, id: string) =>
  (await catalogue.card(id)).variants.map(({ prices }) => prices);

async function filled(cards, file, options = {}) {
  const site = await siteOf(cards);
  service.files = mtgjsonFiles(LAST_DAY, file);
  const result = await sync(site.catalogue, options);
  return { ...site, ...result, histories: (id: string) => historiesOf(site.catalogue, id) };
}

test('a first day’s catalogue gets its history, its week’s changes and its movers', async () => {
  const site = await filled(
    [magic('1', series({ 0: 20 }), series({ 0: 50 }, { printing: 'Foil' }))],
    [listed('1', { normal: { '-89': 9, '-7': 10, 0: 20 }, foil: { '-1': 49, 0: 50 } })],
  );
  expect(site.summary).toBe('Filled 2 price series from the file of Jun 30, 2026.');
  expect(await site.histories('1')).toEqual([
    pointsOf({ '-89': 9, '-7': 10, 0: 20 }),
    pointsOf({ '-1': 49, 0: 50 }),
  ]);
  expect((await ask(site, { q: 'change>50' })).ids).toEqual(['1']);
  const [gainer] = (await answerHome(site, {})).gainers.listings;
  expect(gainer.offer.price).toMatchObject({ cents: 2000, weekChange: 100 });
  expect((await sync(site.catalogue)).summary).toMatch(/^Filled 0 /);
});

test.each([
  ['a held day stays', { '-2': 10, 0: 10 }, { '-2': 10.5, '-1': 11, 0: 10.2 }, { '-1': 11 }],
  ['the current price stays', { 0: 10 }, { '-1': 9, 0: 10, 1: 30 }, { '-1': 9 }],
  [
    'an ended price stays ended',
    { '-4': 10, '-3': 0, '-1': 0 },
    { '-5': 9, '-4': 10, '-3': 10, '-2': 10, '-1': 10, 0: 10 },
    { '-5': 9 },
  ],
  ['a card that never had a price gets none', { 0: 0 }, { '-1': 9, 0: 10 }, {}],
  ['another printing’s prices are skipped', { 0: 10 }, { '-1': 14, 0: 14 }, {}],
  ['a cent is no disagreement', { 0: 0.05 }, { '-1': 0.04, 0: 0.06 }, { '-1': 0.04 }],
  ['a file that is a day behind fills', { 0: 10 }, { '-1': 12 }, { '-1': 12 }],
  ['unless it is far off', { 0: 10 }, { '-1': 1000 }, {}],
  ['or too old to check', { 0: 10 }, { '-30': 10 }, {}],
])('%s', async (_, held, theirs, added) => {
  const site = await filled([magic('1', series(held))], [listed('1', { normal: theirs })]);
  expect(await site.histories('1')).toEqual([pointsOf({ ...held, ...added })]);
});

test('two faces, etched products, missing levels, and printings and sources that are not its', async () => {
  const days = { '-1': 9, 0: 10 };
  const foil = () => series({ 0: 10 }, { printing: 'Foil' });
  const odd = { '2026-02-30': 1, soon: 1, ...dated({ '-3': -1, '-2': '4', '-1': null, 0: 10 }) };
  const site = await filled(
    [
      magic('1', series({ 0: 10 }), series({ 0: 10 }, { source: 'justtcg', condition: 'nm' })),
      magic('2', foil()),
      magic('3', foil()),
      magic('4', series({ 0: 10 })),
    ],
    [
      listed('1', { normal: days, foil: days }),
      listed('1', { normal: days, foil: days }, { uuid: 'back' }),
      listed('2', { etched: days }, { etched: '3' }),
      listed('99', { normal: days }),
      listed('', { normal: days }),
      ...[null, {}, { paper: [] }, { paper: { tcgplayer: { retail: { normal: odd } } } }].map(
        (prices, at) => ({ uuid: `odd-${at}`, product: '4', prices }),
      ),
    ],
  );
  const [whole, bare] = [pointsOf(days), pointsOf({ 0: 10 })];
  expect(await Promise.all(['1', '2', '3', '4'].map(site.histories))).toEqual([
    [whole, bare],
    [bare],
    [whole],
    [bare],
  ]);
  expect(site.summary).toMatch(/^Filled 2 /);
});

test.each([
  ['on', { '-1': 7, 0: 8 }],
  ['off', { 0: 8 }],
])('Cardmarket’s series, with that market %s', async (CARDMARKET, expected) => {
  const paper = {
    tcgplayer: retail({ normal: { '-1': 9, 0: 10 } }),
    cardmarket: retail({ normal: { '-1': 7, 0: 8 } }),
  };
  const { catalogue } = await filled(
    [inBothMarkets('Sol Ring', 1000, 800, { id: '1' })],
    [{ uuid: 'a', product: '1', prices: { paper } }],
    { env: { CARDMARKET } },
  );
  const { variants, cardmarket } = await catalogue.card('1');
  expect(variants[0].prices).toEqual(pointsOf({ '-1': 9, 0: 10 }));
  expect(cardmarket.variants[0].prices).toEqual(pointsOf(expected));
});

describe('a bad file', () => {
  const ids = Array.from({ length: 12 }, (_, at) => String(at + 1));
  const fileAt = (dollars: number) =>
    mtgjsonFiles(
      LAST_DAY,
      ids.map((id) => listed(id, { normal: { '-1': dollars, 0: dollars } })),
    );
  const good = fileAt(10);
  const wrongChecksum = Buffer.from(good[PRICES]);
  wrongChecksum[wrongChecksum.length - 6] ^= 1;

  test('is a failure that changes nothing, and a good one is taken afterwards', async () => {
    const { catalogue } = await siteOf(ids.map((id) => magic(id, series({ 0: 10 }))));
    for (const [path, body, message] of [
      [PRICES, good[PRICES].subarray(0, -20), 'cut off or damaged'],
      [PRICES, wrongChecksum, 'cut off or damaged'],
      [PRICES, '<html>', 'cut off or damaged'],
      [PRICES, '', 'cut off or damaged'],
      [PRICES, gzipSync('{"data":{"uuid-1":{"paper"'), 'cut off or damaged'],
      [PRICES, gzipSync('{"data":{}}'), 'no known card has a price'],
      [PRICES, fileAt(1000)[PRICES], 'held back 12 series'],
      ['/csv/cardIdentifiers.csv.gz', gzipSync('uuid,other\na,1'), 'no card has a TCGplayer id'],
      ['/csv/cardIdentifiers.csv.gz', gzipSync('uuid,other\n"a'), 'cut off or damaged'],
      ['/Meta.json', '{}', 'no date'],
    ]) {
      service.files = { ...good, [path]: body };
      expect((await sync(catalogue)).faults).toEqual([expect.stringContaining(message)]);
      expect(await historiesOf(catalogue, '1')).toEqual([pointsOf({ 0: 10 })]);
    }
    service.files = good;
    expect((await sync(catalogue)).summary).toMatch(/^Filled 12 /);
  });
});

test('the file may arrive in pieces of any size', async () => {
  const data = { 'a"},': { b: ['é\\', { c: '{[' }] }, d: 1, e: {} };
  const text = Buffer.from(JSON.stringify({ meta: {}, data }, null, 1));
  for (const size of [1, 2, 7, 1000]) {
    async function* pieces() {
      for (let at = 0; at < text.length; at += size) yield text.subarray(at, at + size);
    }
    const entries = [];
    for await (const entry of innerEntries(pieces())) entries.push(entry);
    expect(Object.fromEntries(entries)).toEqual(data);
  }
});

describe('on the schedule', () => {
  let tcgcsv, catalogue, now;
  beforeEach(async () => {
    tcgcsv = await startTcgcsv();
    ({ catalogue } = await siteOf([]));
    now = LAST_DAY * DAY_MS;
    jest.spyOn(Date, 'now').mockImplementation(() => now);
  });
  afterEach(() => {
    jest.restoreAllMocks();
    return tcgcsv.close();
  });

  function syncCards(at: number) {
    now = Math.max(now, (tcgcsv.build = (LAST_DAY + at + 0.5) * DAY_MS));
    return syncFrom(tcgcsv.url, catalogue, { games: [MAGIC] });
  }
  /** Lets the schedule look, with MTGJSON's file ending on that day. Gives how many requests it made. */
  async function look(at: number, wait = DAY_MS / 6) {
    const days = Object.fromEntries(Array.from({ length: 9 }, (_, back) => [at - back, 1.15]));
    const file = ['10101', '10201', '10301'].map((id) => listed(id, { normal: days }));
    [service.files, service.paths] = [mtgjsonFiles(LAST_DAY + at, file), []];
    now += wait;
    expect((await sync(catalogue, { onlyIfDue: true })).faults).toEqual([]);
    return service.paths.length;
  }
  const daysHeld = async (id: string) => (await historiesOf(catalogue, id))[0].length;

  test('it runs once after the cards, and again only when it can close a gap', async () => {
    expect(await look(0)).toBe(0);
    await syncCards(0);
    expect(await withLease(catalogue.notes, 'tcgcsv', () => look(0, 0))).toBe(0);
    expect([await look(0), await look(0)]).toEqual([3, 0]);
    await syncCards(1);
    expect(await look(1)).toBe(0);
    await syncCards(4);
    expect([await look(1), await look(4), await look(5)]).toEqual([1, 3, 0]);
    expect(await daysHeld('10101')).toBe(9 + 4);
  });

  test('a gap that it cannot close is tried once', async () => {
    await syncCards(0);
    await look(0);
    await syncCards(30);
    expect([await look(30), await look(31)]).toEqual([3, 0]);
  });

  test('it runs again for the cards that an unfinished first sync lacked', async () => {
    tcgcsv.faults.set('/tcgplayer/1/103/prices', 500);
    await syncCards(0);
    expect([await look(0), await look(0)]).toEqual([3, 0]);
    tcgcsv.faults.clear();
    await syncCards(0);
    expect([await look(0), await look(0)]).toEqual([3, 0]);
    expect(await daysHeld('10301')).toBe(9);
  });

  test('it is wanted only with Magic, and after both markets', () => {
    const names = (env) => wantedSources(readSettings(env)).map(({ name }) => name);
    expect(names({ CARDMARKET: 'on' }).at(-1)).toBe('mtgjson');
    expect(names({ GAMES: 'pokemon' })).not.toContain('mtgjson');
  });
});
