import { jest } from '@jest/globals';
import { card, LAST_DAY, SETS, trend, variant } from '@/__tests__/support/cards';
import { snapshotOf } from '@/__tests__/support/processes';
import { ask, catalogueOf, serve, visitor } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { startTcgtracking } from '@/__tests__/support/tcgtracking-stand-in';
import { answerCard } from '@/lib/browse/card';
import { answerHome } from '@/lib/browse/home';
import { feedOf } from '@/lib/feed';
import { DAY_MS } from '@/lib/format/days';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { farDearerPrinting } from '@/lib/prices/dearer';
import { describeSeries, rankOffers } from '@/lib/prices/offers';
import { readSettings } from '@/lib/settings';
import { answerList } from '@/lib/site/lists';
import { readSnapshot } from '@/lib/sources/snapshot';
import { wantedSources } from '@/lib/sync/run';
import { readSearch } from '@/lib/url/schema';

const BASE = { ...SETS.base, tcgplayerId: '604' };
const SKUS = '/3/sets/604/skus';
const inBase = (id: string, ...variants) => card(`Drake ${id}`, { id, set: BASE, variants });
const threeCards = () => ['1', '2', '3'].map((id) => inBase(id, variant(1000)));
const lightlyPlayed = (...dollars: number[]) => ({
  skus: dollars.map((each, at) => [String(at + 1), 'LP', each]),
});

let service, site;
beforeEach(async () => {
  service = await startTcgtracking();
});
afterEach(() => {
  jest.restoreAllMocks();
  return service.close();
});

async function open(cards, TCGTRACKING = 'on') {
  site = await serve(cards, { TCGTRACKING });
  // Lists are then priced in place, and not on a thread.
  delete site.location;
}
function sync(options = {}) {
  service.paths = [];
  const { catalogue } = site;
  return syncFrom(service.url, catalogue, {
    source: 'tcgtracking',
    games: ['pokemon'],
    ...options,
  });
}
const playedOf = async (id: string) =>
  (await site.catalogue.card(id)).variants.filter(({ source }) => source === 'tcgtracking');
const centsOf = async (id: string) =>
  (await playedOf(id)).map(({ prices }) => prices.map(([, cents]) => cents));

test('stores the played conditions of a card’s printings, each in its language', async () => {
  await open([inBase('1', variant(1000), variant(3000, { printing: 'Holofoil' }))]);
  service.sets[604] = {
    skus: [
      ['1', 'NM', 10],
      ['1', 'LP', 12.34],
      ['1', 'MP', 6, { lng: 'JP' }],
      ['1', 'DMG', 9, { var: 'Holofoil' }],
      ['1', 'HP'],
      ['1', 'HP', 'much'],
      ['1', 'HP', -1],
      ['1', 'HP', 5, { lng: 'XX' }],
      ['1', 'HP', 5, { var: 'Reverse Holofoil' }],
      ['1', 'Unopened', 5],
      ['99', 'LP', 5],
    ],
  };
  expect(await sync()).toMatchObject({ summary: 'Played prices for 1 card in 1 set.', faults: [] });
  expect((await playedOf('1')).map((each) => [describeSeries(each), each.prices])).toEqual([
    ['Normal · Lightly Played · TCGTracking', [[LAST_DAY, 1234]]],
    ['Normal · Moderately Played · Japanese · TCGTracking', [[LAST_DAY, 600]]],
    ['Holofoil · Damaged · TCGTracking', [[LAST_DAY, 900]]],
  ]);
  expect((await ask(site, 'condition=lp')).cents).toEqual([1234]);

  const held = await site.catalogue.card('1');
  const copy = await catalogueOf();
  for await (const line of readSnapshot(await snapshotOf([held])))
    await copy.store([line.card], 'import');
  expect((await copy.card('1')).variants).toEqual(held.variants);
});

test('cards’ own prices, searches, movers and feeds stay as they were', async () => {
  const asking = { day: LAST_DAY, low: 700, mid: null };
  const cards = [
    inBase('1', variant(0, { prices: trend(600, 1000) })),
    inBase('2', variant(0, { asking })),
    inBase('3', variant(0)),
    inBase('4', variant(100), variant(0, { printing: 'Holofoil' })),
    inBase('5', variant(900, { condition: 'lp', source: 'justtcg' })),
    inBase('6', variant(900, { language: 'Japanese' })),
    inBase('7'),
  ];
  await open(cards);
  async function seen() {
    const pages = [];
    const listings = (some) =>
      some.map(({ card, offer }) => [
        card.id,
        offer,
        offer && farDearerPrinting(card, offer, { market: 'tcgplayer', currency: 'USD' }),
      ]);
    for (const url of ['q=drake', 'sort=gainers', 'sort=losers', 'max=8', 'printing=holofoil']) {
      const { search } = readSearch(new URLSearchParams(url));
      pages.push(listings((await ask(site, url)).listings), (await feedOf(site, search)).entries);
    }
    const { gainers, losers, games, sets } = await answerHome(site, visitor());
    const candidates = await site.catalogue.findCandidates({ by: 'word', values: ['drake'] });
    expect(candidates).toHaveLength(cards.length);
    return [candidates, pages, listings(gainers.listings), losers, games, sets];
  }
  const before = await seen();
  // Long enough for the market's prices to stop being current, if these counted as news of the card.
  for (const [days, dollars] of [
    [33, 9],
    [40, 4],
    [44, 4],
  ]) {
    service.day = LAST_DAY + days;
    const skus = cards.map(({ id }) => [id, 'LP', id === '4' ? 0.8 : dollars]);
    service.sets[604] = { skus: [...skus, ['4', 'LP', 90, { var: 'Holofoil' }]] };
    expect((await sync()).summary).toMatch(/for 6 cards/);
    expect(await seen()).toEqual(before);
  }
  expect(rankOffers(await site.catalogue.card('2'))[1].price).toMatchObject({ isCurrent: true });
});

test('each source ends only its own series', async () => {
  await open(threeCards());
  service.sets[604] = lightlyPlayed(8, 8, 8);
  await sync();
  service.day++;
  service.sets[604] = lightlyPlayed(7, 7);
  await sync();
  expect(await centsOf('3')).toEqual([[800, 0]]);
  expect((await site.catalogue.card('3')).variants[0]).toEqual(variant(1000));
  for (const name of ['tcgcsv', 'justtcg'])
    await site.catalogue.store([inBase('1')], { service: name, day: LAST_DAY + 2 });
  await site.catalogue.endUnlistedProducts('pokemon', LAST_DAY + 2);
  expect([await centsOf('1'), await centsOf('2')]).toEqual([[[800, 700]], [[800, 700]]]);
});

test('a bad reply is a failure that changes nothing, and is asked for again', async () => {
  await open(threeCards());
  service.sets[604] = lightlyPlayed(8, 8, 8);
  await sync();
  service.day++;
  for (const [set, faults, message] of [
    [lightlyPlayed(), {}, 'no played price'],
    [lightlyPlayed(800, 800, 800), {}, 'held back'],
    [lightlyPlayed(0.08, 0.08, 0.08), {}, 'held back'],
    [lightlyPlayed(), { [SKUS]: 404 }, 'no played price'],
    [lightlyPlayed(), { [SKUS]: '{"products":{"1"' }, 'unexpected'],
    [lightlyPlayed(), { [SKUS]: '{"set_id":1,"products":{}}' }, 'another set'],
    [lightlyPlayed(), { '/3/sets': '{"sets":[]}' }, 'no set'],
    [lightlyPlayed(), { '/meta': '{"last_updated":"2999-01-01"}' }, 'unexpected'],
  ]) {
    [service.sets[604], service.faults] = [set, faults];
    expect((await sync()).faults).toEqual([expect.stringContaining(message)]);
    expect(await centsOf('3')).toEqual([[800]]);
  }
  // One card's spike is taken, and a reply that is cut short ends nothing.
  [service.sets[604], service.faults] = [lightlyPlayed(800), {}];
  expect((await sync()).faults).toEqual([]);
  expect([await centsOf('1'), await centsOf('3')]).toEqual([[[800, 80000]], [[800]]]);
});

test('skips unchanged sets, goes on after one that fails, and stops at a block', async () => {
  const other = (id: string) =>
    card('Scout', { id, set: { ...SETS.base, name: id, tcgplayerId: id } });
  await open([...threeCards(), other('605'), other('606')]);
  service.sets = {
    604: { ...lightlyPlayed(8), modifiedOn: LAST_DAY },
    605: lightlyPlayed(),
    606: lightlyPlayed(),
    700: lightlyPlayed(),
  };
  await sync();
  service.day++;
  service.faults['/3/sets/605/skus'] = 500;
  expect((await sync()).faults).toHaveLength(1);
  expect(service.paths).toEqual(['/meta', '/3/sets', '/3/sets/605/skus', '/3/sets/606/skus']);
  service.faults['/3/sets/605/skus'] = 429;
  expect(await sync()).toMatchObject({ isBlocked: true, isFinished: false });
  expect(service.paths.at(-1)).toBe('/3/sets/605/skus');
});

describe('on the schedule', () => {
  let now;
  beforeEach(() => {
    now = Date.now();
    jest.spyOn(Date, 'now').mockImplementation(() => now);
    service.sets = { 604: lightlyPlayed(8), 605: { skus: [['4', 'LP', 0.8]] } };
  });
  const scout = (set = { ...SETS.base2, tcgplayerId: '605' }) => card('Scout', { id: '4', set });
  async function visit(page, facts = {}) {
    const work = [];
    const answer = await page(visitor({ ...facts, keepAlive: (each) => work.push(each) }));
    await Promise.all(work);
    return answer;
  }
  const openCard = (id: string, facts?) => visit((who) => answerCard(site, id, who), facts);
  async function look(days = 0.1) {
    now += days * DAY_MS;
    return { ...(await sync({ onlyIfDue: true })), paths: service.paths };
  }

  test('fetches the sets of cards that people lately opened or priced, once for each build', async () => {
    await open([...threeCards(), scout()]);
    await openCard('1', { maySpend: false });
    expect((await look()).paths).toEqual([]);
    await openCard('1');
    expect((await look()).paths).toEqual(['/meta', '/3/sets', SKUS]);
    expect((await look()).paths).toEqual(['/meta']);
    const list = submissionFromParams(new URLSearchParams({ cards: '1 Scout' }));
    await visit((who) => answerList(site, list, who));
    expect((await look()).paths).toEqual(['/meta', '/3/sets', '/3/sets/605/skus']);
    service.day++;
    expect((await look(15)).paths).toEqual([]);
  });

  test('a page writes once a day for a set, and does not fail if it cannot', async () => {
    await open(threeCards());
    const write = jest.spyOn(site.catalogue.notes, 'write');
    write.mockRejectedValueOnce(new Error('The disk is full'));
    for (const id of ['1', '2', '3']) expect((await openCard(id)).card.id).toBe(id);
    expect(write).toHaveBeenCalledTimes(2);
  });

  test('leaves out an imported set with no group id, whose cards the command finds', async () => {
    await open([scout(SETS.base2)]);
    await openCard('4');
    expect((await look()).summary).toMatch(/Left out 1 imported set/);
    await sync();
    expect(await centsOf('4')).toEqual([[80]]);
  });

  test('is off until the operator asks, and pages then note nothing', async () => {
    const names = (env) => wantedSources(readSettings(env)).map(({ name }) => name);
    expect(names({})).not.toContain('tcgtracking');
    expect(names({ TCGTRACKING: 'on' })).toContain('tcgtracking');
    await open(threeCards(), 'off');
    await openCard('1');
    expect((await look()).paths).toEqual([]);
  });
});
