import fc from 'fast-check';
import { card, LAST_DAY, sampleCards, SETS, variant } from '@/__tests__/support/cards';
import { ask, catalogueOf, siteOf } from '@/__tests__/support/site';
import { allCards } from '@/lib/catalogue/batches';
import { packPrices, unpackPrices } from '@/lib/catalogue/packing';
import { MAX_CENTS } from '@/types/card';

const JUSTTCG = { service: 'justtcg', day: LAST_DAY };
const priced = (...prices) => [variant(0, { prices })];

test('cards come back as they went in', async () => {
  const cards = [
    ...sampleCards(),
    card('Ward', {
      game: 'new-game',
      gameName: 'New Game!',
      set: { ...SETS.base, justtcgId: 'x' },
      ids: { scryfall: 'a', justtcg: 'b' },
    }),
  ];
  const read = [];
  for await (const each of allCards(await catalogueOf(cards))) read.push(each);
  expect(read).toEqual(cards);
});

test('storing the same cards again changes nothing', async () => {
  const catalogue = await catalogueOf(sampleCards());
  const { revision } = await catalogue.vocabulary();
  expect(await catalogue.store(sampleCards(), 'import')).toEqual({ added: 0, changed: 0 });
  expect((await catalogue.vocabulary()).revision).toBe(revision);
});

test('a card that stands twice in one batch is merged', async () => {
  const twice = [
    card('Moss', { id: '1', variants: priced([1, 10]) }),
    card('Moss', { id: '1', variants: priced([2, 20]) }),
  ];
  const catalogue = await catalogueOf(twice);
  expect((await catalogue.card('1')).variants).toEqual(priced([1, 10], [2, 20]));
  expect((await catalogue.overview()).cards).toBe(1);
});

test('an import corrects a card, and the search follows', async () => {
  const site = await siteOf([
    card('Old Name', { id: '1', number: '7', variants: priced([1, 10]) }),
  ]);
  await site.catalogue.store(
    [card('Fresh Title', { id: '1', set: SETS.twilight, variants: priced([2, 20]) })],
    'import',
  );
  expect((await ask(site, 'q=old+name&verbatim=1')).total).toBe(0);
  const { listings, facets } = await ask(site, 'q=fresh+twilight+7');
  expect(listings[0].card.variants).toEqual(priced([1, 10], [2, 20]));
  expect(facets.set.map(({ label }) => label)).toEqual(['Twilight Masquerade']);
  expect(await site.catalogue.suggestNames('old', 5)).toEqual([]);
});

test('a refresh changes prices and fills gaps, but neither renames nor moves a card', async () => {
  const catalogue = await catalogueOf([
    card('Charizard', { id: '1', variants: priced([1, 10], [2, 20]) }),
  ]);
  const theirs = card('Charizard - 4/102', {
    id: '1',
    set: SETS.twilight,
    number: '4/102',
    rarity: 'Holo',
    variants: priced([2, 25], [3, 30]),
  });
  await catalogue.store([theirs], JUSTTCG);
  expect(await catalogue.card('1')).toMatchObject({
    name: 'Charizard',
    set: SETS.base,
    number: '4/102',
    rarity: 'Common',
    variants: priced([1, 10], [2, 25], [3, 30]),
  });
  expect([...(await catalogue.vocabulary()).values.set.keys()]).toEqual(['base-set-pokemon']);
});

test('a set’s code that arrives later finds its earlier cards', async () => {
  const site = await siteOf([card('Moss', { id: '1', set: { ...SETS.twilight, code: null } })]);
  await site.catalogue.store([card('Tide', { set: SETS.twilight })], JUSTTCG);
  expect((await ask(site, 'q=moss+twm')).ids).toEqual(['1']);
});

test('a price that was withdrawn shows as none, and its return shows again', async () => {
  const site = await siteOf([card('Moss', { id: '1', variants: priced([LAST_DAY, 500]) })]);
  const refresh = (...prices) =>
    site.catalogue.store([card('Moss', { id: '1', variants: priced(...prices) })], JUSTTCG);
  await refresh([LAST_DAY + 5, 0]);
  await refresh([LAST_DAY + 6, 0]);
  await refresh([LAST_DAY + 7, 0]);
  expect((await site.catalogue.card('1')).variants).toEqual(
    priced([LAST_DAY, 500], [LAST_DAY + 5, 0], [LAST_DAY + 7, 0]),
  );
  expect((await ask(site, 'q=moss')).cents).toEqual([null]);
  await refresh([LAST_DAY + 3, 700]);
  expect((await ask(site, 'q=moss')).cents).toEqual([700]);
});

test('sets with Japanese names stay apart', async () => {
  const inSet = (name) => card('Moss', { set: { name, code: null, released: null } });
  const { facets } = await ask(await siteOf([inSet('拡張パック'), inSet('化石の秘密')]), 'q=moss');
  expect(facets.set.map(({ label }) => label).sort()).toEqual(['化石の秘密', '拡張パック']);
});

test('a batch that fails stores nothing, and the next one works', async () => {
  const catalogue = await catalogueOf();
  await expect(
    catalogue.store(
      [card('Moss'), card('Tide', { variants: [variant(1, { source: null })] })],
      'import',
    ),
  ).rejects.toMatchObject({ message: expect.stringMatching(/null/i) });
  expect(await catalogue.store([card('Gale')], 'import')).toEqual({ added: 1, changed: 0 });
  expect((await catalogue.overview()).cards).toBe(1);
});

test('notes expire, and updates made at once all count', async () => {
  const { notes } = await catalogueOf();
  await notes.write([{ key: 'a', value: { n: 1 }, expires: 2e12 }], 0);
  expect(await notes.read(['a', 'b'], 2e12 - 1)).toEqual(new Map([['a', { n: 1 }]]));
  expect((await notes.read(['a'], 2e12)).size).toBe(0);
  const addOne = () => notes.update('sum', (held = 0) => ({ value: held + 1, result: held + 1 }));
  expect(Math.max(...(await Promise.all(Array.from({ length: 30 }, addOne))))).toBe(30);
});

test('any price series survives packing', () => {
  const point = fc.tuple(
    fc.integer({ min: -40_000, max: 3_000_000 }),
    fc.integer({ min: 0, max: MAX_CENTS }),
  );
  fc.assert(
    fc.property(
      fc.array(point),
      (prices) => void expect(unpackPrices(packPrices(prices))).toEqual(prices),
    ),
    { seed: 3 },
  );
});
