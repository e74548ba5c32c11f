// TCGCSV's builds go wrong, or the market really moves. The other sources are in euros.test.ts.
import { serve } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { product } from '@/__tests__/support/tcgcsv-data';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { DAY_MS } from '@/lib/format/days';
import { statusOf } from '@/lib/site/status';

/** Each card costs $2. The newest set, which is fetched first, has the highest id. */
function group(groupId: number, size: number) {
  const ids = Array.from({ length: size }, (_, at) => groupId * 100 + at);
  return {
    categoryId: 3,
    groupId,
    name: `Set ${groupId}`,
    abbreviation: '',
    publishedOn: `${1995 + groupId}-01-01T00:00:00`,
    products: ids.map((id) => product(id, `Card ${id}`, { Number: String(id) })),
    prices: ids.map((productId) => ({ productId, subTypeName: 'Normal', marketPrice: 2 })),
  };
}
const goodGroups = () => [group(1, 12), group(2, 4), group(3, 4), group(4, 1)];

let standIn, site;
const sync = async () =>
  (await syncFrom(standIn.url, site.catalogue, { games: ['pokemon'] })).faults;

/** Serves the next day's build: a good one, but for `spoil`. */
function nextBuild(spoil?) {
  standIn.build += DAY_MS;
  standIn.groups = goodGroups();
  spoil?.(standIn.groups);
  return sync();
}
const historyOf = async (id: number) =>
  (await site.catalogue.card(String(id))).variants[0].prices.map(([, cents]) => cents);
const scale = (rows, factor: number | null) =>
  rows.forEach((row) => (row.marketPrice = factor && row.marketPrice * factor));

beforeEach(async () => {
  [standIn, site] = [await startTcgcsv(), await serve([])];
  await nextBuild();
});
afterEach(() => standIn.close());

test.each([
  ['no prices', ([set]) => (set.prices = []), '12 of 12 prices (such as 100 Normal) would be lost'],
  ['no products', ([set]) => (set.products = []), '12 of 12 prices'],
  ['half its prices', ([set]) => set.prices.splice(6), '6 of 12 prices'],
  ['half its products', ([set]) => set.products.splice(6), '6 of 12 prices'],
  ['most prices null', ([set]) => scale(set.prices.slice(2), null), '10 of 12 prices'],
  ['prices in cents', ([set]) => scale(set.prices, 100), 'about 100 times higher'],
  ['prices a hundredth', ([set]) => scale(set.prices, 0.01), 'about 100 times lower'],
  ['a third of its prices tenfold', ([set]) => scale(set.prices.slice(8), 10), '10 times higher'],
  ['no place in the list', (groups) => groups.shift(), '12 of 12 unlisted prices'],
  ['an empty list', (groups) => groups.splice(0), 'the list is empty'],
])(
  'a set with %s keeps its prices, and takes the whole reply of that build',
  async (_, spoil, why) => {
    expect(await nextBuild(spoil)).toEqual([expect.stringContaining(why)]);
    expect(await historyOf(111)).toEqual([200]);
    standIn.groups = goodGroups();
    expect(await sync()).toEqual([]);
    expect(await historyOf(111)).toEqual([200, 200]);
  },
);

test('the status names each set that is held back, and it is tried again within minutes', async () => {
  await nextBuild(([first, , , tiny]) => {
    scale(first.prices, 100);
    tiny.prices = [];
  });
  const source = (await statusOf(site)).sources.find(({ name }) => name === 'tcgcsv');
  expect(source.lastError).toMatchObject({
    message: expect.stringMatching(/^Set 1 \(pokemon\): held back.*2 more builds like it/),
    others: [expect.stringMatching(/^Set 4 \(pokemon\): held back/)],
  });
  expect(Date.parse(source.nextRun) - Date.parse(source.lastError.at)).toBe(5 * 60_000);
  expect(await historyOf(200)).toEqual([200, 200]);
});

test('a real spike is taken at once, in a tiny set too, and so is a set that doubles', async () => {
  const faults = await nextBuild(([first, second, , tiny]) => {
    scale([...first.prices.slice(0, 3), ...tiny.prices], 100);
    scale(second.prices, 2);
  });
  expect(faults).toEqual([]);
  expect([await historyOf(100), await historyOf(400), await historyOf(200)]).toEqual([
    [200, 20_000],
    [200, 20_000],
    [200, 400],
  ]);
});

test.each([
  [1 / 10, [200, 20]],
  [1 / 100, [200]],
  [10, [200]],
])('at its release, a set’s presale prices times %d leave %j', async (factor, history) => {
  await nextBuild(([set]) => {
    set.publishedOn = new Date(standIn.build).toISOString().slice(0, 10);
    scale(set.prices, factor);
  });
  expect(await historyOf(111)).toEqual(history);
});

test('a tiny set that jumps with all the others is held back with them', async () => {
  await nextBuild((groups) => groups.forEach(({ prices }) => scale(prices, 100)));
  expect(await historyOf(400)).toEqual([200]);
});

test.each([
  ['moves', ([set]) => scale(set.prices, 10), 2000],
  ['shrinks', ([set]) => set.products.splice(6), 0],
  ['leaves the list', (groups) => groups.shift(), 0],
])(
  'a set that really %s is believed at the third build, and not at a third try',
  async (_, change, cents) => {
    await nextBuild(change);
    await sync();
    expect(await sync()).toEqual([expect.stringContaining('2 more builds')]);
    expect(await nextBuild(change)).toEqual([expect.stringContaining('1 more build')]);
    expect(await nextBuild(change)).toEqual([]);
    expect(await historyOf(111)).toEqual([200, cents]);
    expect(await nextBuild(change)).toEqual([]);
  },
);

test('bad builds do not add up if they differ, or if a good one comes between', async () => {
  for (const factor of [10, 100, 100, 1, 100, 100]) {
    await nextBuild(([set]) => scale(set.prices, factor));
  }
  expect(await historyOf(111)).toEqual([200, 200]);
});

test('a set that has really shrunk by half may not lose the rest the next day', async () => {
  for (let day = 0; day < 3; day++) await nextBuild(([set]) => set.prices.splice(6));
  expect(await nextBuild(([set]) => (set.prices = []))).toEqual([
    expect.stringContaining('6 of 6'),
  ]);
});

test('a set whose products have all moved to another may leave the list at once', async () => {
  const faults = await nextBuild((groups) => {
    const { products, prices } = groups.shift();
    groups[0].products.push(...products);
    groups[0].prices.push(...prices);
  });
  expect([faults, await historyOf(111)]).toEqual([[], [200, 200]]);
});

test('a build that is bad throughout is not pulled whole at every retry', async () => {
  const many = (groups) => groups.push(...Array.from({ length: 20 }, (_, at) => group(at + 5, 3)));
  await nextBuild(many);
  const faults = await nextBuild((groups) => {
    many(groups);
    for (const set of groups) set.prices = [];
  });
  expect([faults.length, (await sync()).length]).toEqual([24, 20]);
});
