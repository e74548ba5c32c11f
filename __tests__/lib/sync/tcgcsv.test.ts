import { setTimeout as sleep } from 'node:timers/promises';
import { ask, serve } from '@/__tests__/support/site';
import { card, variant } from '@/__tests__/support/cards';
import { syncFrom } from '@/__tests__/support/sync';
import { startTcgcsv } from '@/__tests__/support/tcgcsv-stand-in';
import { DAY_MS } from '@/lib/format/days';
import { pictureUrl } from '@/lib/url/tcgplayer';

let standIn, site;
beforeEach(async () => {
  standIn = await startTcgcsv();
  site = await serve([]);
});
afterEach(() => standIn.close());

const sync = (games = undefined) => syncFrom(standIn.url, site.catalogue, { games });
const summary = (sets, rest = '') => expect.stringMatching(`finished ${sets} sets?\\.${rest}$`);
const productPaths = () =>
  standIn.requests.map(({ path }) => path).filter((path) => path.endsWith('/products'));

test('all games arrive, in turns and the newest set first', async () => {
  expect(await sync()).toMatchObject({
    summary: 'Fetched 84 cards and finished 21 sets.',
    faults: [],
  });
  expect(standIn.requests[0].path).toBe('/last-updated.txt');
  const groups = productPaths().map((path) =>
    standIn.groups.find(({ groupId }) => path.includes(`/${groupId}/`)),
  );
  expect(new Set(groups.slice(0, 7).map(({ categoryId }) => categoryId)).size).toBe(7);
  const dates = groups
    .filter(({ categoryId }) => categoryId === 3)
    .map(({ publishedOn }) => publishedOn);
  expect(dates).toEqual(dates.toSorted().reverse());
  expect((await site.catalogue.card('30101')).variants.map(({ prices }) => prices[0][1])).toEqual([
    115, 1999,
  ]);
});

test('a build is pulled once, and the next adds a point of history', async () => {
  await sync(['pokemon']);
  standIn.requests.length = 0;
  expect((await sync(['pokemon'])).summary).toMatch(/^Up to date/);
  expect(standIn.requests).toHaveLength(1);

  standIn.build += DAY_MS;
  await sync(['pokemon']);
  const [first, second] = (await site.catalogue.card('30101')).variants[0].prices;
  expect(second).toEqual([first[0] + 1, 115]);
  expect((await site.catalogue.overview()).cards).toBe(12);
});

test.each([403, 429])('a %i stops it at once, and the next run resumes', async (status) => {
  standIn.faults.set('/tcgplayer/3/302/prices', status);
  const stopped = await sync();
  expect(stopped.faults).toEqual([expect.stringContaining('Stopped, as the service asks')]);
  expect(standIn.requests.at(-1).path).toBe('/tcgplayer/3/302/prices');

  standIn.faults.clear();
  await sync();
  expect((await site.catalogue.overview()).cards).toBe(84);
  expect(productPaths()).toHaveLength(22);
});

test('one broken set is reported, and holds up no other', async () => {
  standIn.faults.set('/tcgplayer/3/302/products', 500);
  expect(await sync()).toMatchObject({
    summary: summary(20, ' 1 set to go.'),
    faults: [expect.stringContaining('(pokemon)')],
  });
  standIn.faults.clear();
  expect(await sync()).toMatchObject({ summary: summary(1) });
});

test('a search is answered while a sync waits for the service, from the sets so far', async () => {
  const stuck = '/tcgplayer/3/301/prices';
  standIn.faults.set(stuck, 'hang');
  const syncing = sync(['pokemon']);
  while (!standIn.requests.some(({ path }) => path === stuck)) await sleep(5);
  // The sync cannot go on before the search is answered, since only then is its connection closed.
  expect((await ask(site, 'sort=name-asc')).total).toBe(4);
  await standIn.close();
  expect((await syncing).summary).toContain('2 sets to go');
});

test('a second sync is refused while one runs', async () => {
  const results = await Promise.allSettled([sync(), sync()]);
  expect(results.flatMap((result) => result.reason?.message ?? [])).toEqual([
    expect.stringContaining('Another sync of tcgcsv is running'),
  ]);
});

test('a set without files is a fault if the catalogue holds it, and otherwise only announced', async () => {
  standIn.faults.set('/tcgplayer/3/303/products', 404);
  expect(await sync(['pokemon'])).toMatchObject({ summary: summary(3), faults: [] });
  standIn.build += DAY_MS;
  standIn.faults.set('/tcgplayer/3/302/prices', 404);
  expect(await sync(['pokemon'])).toMatchObject({
    summary: summary(2, ' 1 set to go.'),
    faults: [expect.stringMatching(/^Ember Dusk .*HTTP 404/)],
  });
  expect((await ask(site, 'q=drake+dusk')).cents).toEqual([115]);
});

test('a dropped row and a product that is no longer listed lose their prices, and keep their history', async () => {
  await sync(['pokemon']);
  const noon = standIn.groups.find(({ groupId }) => groupId === 301);
  noon.prices.shift();
  noon.products.pop();
  standIn.build += DAY_MS;
  expect((await sync(['pokemon'])).summary).toContain('without a price: 1 product.');
  expect((await ask(site, 'q=drake+noon')).cents).toEqual([1999]);
  const [{ card, offer }] = (await ask(site, 'q=noon+box')).listings;
  expect(offer).toMatchObject({ price: null, asking: null });
  expect(card.variants[0].prices.map(([, cents]) => cents)).toEqual([12_000, 0]);
});

test('a set that always answers 403 keeps no other from its prices', async () => {
  standIn.faults.set('/tcgplayer/3/302/products', 403);
  await sync(['pokemon']);
  expect((await sync(['pokemon'])).summary).toEqual(summary(2, ' 1 set to go.'));
});

test('a product that was taken for English gets its language, and keeps its history', async () => {
  const prices = [[20_000, 90]];
  await site.catalogue.store(
    [card('Ashen Drake', { id: '10101', variants: [variant(0, { prices })] })],
    'import',
  );
  standIn.groups[0].products[0].name = 'Ashen Drake (JP Alternate Art)';
  await sync(['magic-the-gathering']);
  expect((await site.catalogue.card('10101')).variants).toMatchObject([
    { printing: 'Normal', language: 'Japanese', prices: [...prices, [20_339, 115]] },
    { printing: 'Foil', language: 'Japanese' },
  ]);
  expect((await ask(site, 'language=japanese')).ids).toEqual(['10101']);
});

test('a presale is marked, and has no picture, until TCGCSV says otherwise', async () => {
  const [drake] = standIn.groups[0].products;
  for (const isPresale of [true, false]) {
    Object.assign(drake, { presaleInfo: { isPresale }, imageCount: Number(!isPresale) });
    standIn.build += DAY_MS;
    await sync(['magic-the-gathering']);
    const held = await site.catalogue.card('10101');
    expect([held.isPresale === true, pictureUrl(held, 'small') === null]).toEqual([
      isPresale,
      isPresale,
    ]);
  }
});

test('the operator’s contact is in the User-Agent', async () => {
  const env = { SYNC_CONTACT: 'me@cards.example' };
  await syncFrom(standIn.url, site.catalogue, { games: ['pokemon'], env });
  expect(standIn.requests[0].headers['user-agent']).toMatch(
    /^Cardsift\/\S+ \(\+me@cards\.example\)$/,
  );
});

describe('unchanged products', () => {
  const groupOf = (id) => standIn.groups.find(({ groupId }) => groupId === id);
  async function statusesOfNextBuild() {
    standIn.build += DAY_MS;
    standIn.requests.length = 0;
    expect((await sync(['pokemon'])).faults).toEqual([]);
    return [301, 302, 303].map(
      (id) => standIn.requests.find(({ path }) => path.endsWith(`${id}/products`)).status,
    );
  }

  test('are not sent again, get each day’s prices, and keep their facts', async () => {
    groupOf(301).products[0].extendedData.push({ name: 'Card Type', value: 'Fire' });
    await sync(['pokemon']);
    const before = await site.catalogue.card('30101');
    groupOf(301).prices[0].marketPrice = 1.3;
    groupOf(301).prices.push({ productId: 30103, subTypeName: 'Normal', marketPrice: 2 });
    groupOf(301).name = 'EM1: Ember Noon';
    groupOf(302).products[0].name = 'Ember Wyrm';
    expect(await statusesOfNextBuild()).toEqual([304, 200, 304]);
    expect(await statusesOfNextBuild()).toEqual([304, 304, 304]);
    const after = await site.catalogue.card('30101');
    expect(after).toMatchObject({
      facts: before.facts,
      number: '001/003',
      set: { name: 'EM1: Ember Noon' },
    });
    expect(after.variants[0].prices.map(([, cents]) => cents)).toEqual([115, 130, 130]);
    expect((await ask(site, 'q=oracle+noon')).cents).toEqual([200]);
    expect((await ask(site, 'q=box')).cents).toEqual([12_000, 12_000, 12_000]);
    expect((await ask(site, 'q=wyrm')).ids).toEqual(['30201']);
  });

  test('do not bring back a product that is no longer listed', async () => {
    await sync(['pokemon']);
    groupOf(301).products.pop();
    await statusesOfNextBuild();
    expect(await statusesOfNextBuild()).toEqual([304, 304, 304]);
    expect((await ask(site, 'q=noon+box')).cents).toEqual([null]);
  });

  test('are fetched whole once another set has taken one of them', async () => {
    await sync(['pokemon']);
    groupOf(302).products.push(groupOf(301).products[2]);
    expect(await statusesOfNextBuild()).toEqual([200, 200, 304]);
  });
});

describe('403 for a list of sets', () => {
  const refuse = (status, ...categories) => {
    for (const each of categories) standIn.faults.set(`/tcgplayer/${each}/groups`, status);
  };

  test('of one game keeps no other from its prices', async () => {
    refuse(403, 1);
    expect(await sync()).toMatchObject({
      summary: summary(18),
      faults: ['The sets of magic-the-gathering: /tcgplayer/1/groups: HTTP 403.'],
      isBlocked: false,
    });
  });

  test('of the first three games is taken for a block, and the next run begins with the others', async () => {
    refuse(403, 1, 2, 3);
    expect(await sync()).toMatchObject({ summary: summary(0), isBlocked: true });
    expect(await sync()).toMatchObject({ summary: summary(12), isBlocked: false });
  });

  test('stops the sync if the build’s time is refused too', async () => {
    standIn.faults.get = () => (standIn.requests.length > 1 ? 403 : undefined);
    expect((await sync()).isBlocked).toBe(true);
    expect(standIn.requests).toHaveLength(3);
  });

  test('is not a 429, which stops it at once', async () => {
    refuse(429, 1);
    expect((await sync()).isBlocked).toBe(true);
    expect(standIn.requests).toHaveLength(2);
  });
});
