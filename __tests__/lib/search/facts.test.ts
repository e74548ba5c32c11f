import { join } from 'node:path';
import { card, MAGIC, variant } from '@/__tests__/support/cards';
import { scratchFolder } from '@/__tests__/support/folders';
import { listen } from '@/__tests__/support/justtcg/loopback';
import {
  bulkFileOf,
  scryfallCard,
  scryfallCards,
  startScryfall,
} from '@/__tests__/support/scryfall-stand-in';
import { ask, siteOf } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { allCards } from '@/lib/catalogue/batches';
import { suggest } from '@/lib/search/suggestions';
import { readSnapshot, writeSnapshot } from '@/lib/sources/snapshot';
import { price } from '../lists/fixtures';

const set = { name: 'Fenlands', code: 'FEN', released: null };
const magic = (id: string, name: string, more = {}) =>
  card(name, { id, game: MAGIC, set, cents: 100 * Number(id), ...more });
const oldWording = { source: 'tcgcsv', faces: [{ type: 'Summon Elf', text: 'Comes into play' }] };
const cards = () => [
  magic('1', 'Marsh Scout', {
    facts: oldWording,
    variants: [variant(100), variant(900, { printing: 'Foil' })],
  }),
  magic('2', 'Orla, Fen Warden', { rarity: 'Mythic' }),
  magic('3', 'Bog Idol', { rarity: 'Rare' }),
  magic('4', 'Reed Cutter', { rarity: 'Uncommon' }),
  magic('5', 'Peat Fire', { set: { ...set, name: 'Prerelease Cards', code: 'PRE' } }),
  magic('6', 'Marsh Scout (Borderless)'),
  magic('7', 'Bog Idol', { rarity: 'Token' }),
  magic('8', 'Mire'),
  card('Type: Null', {
    id: '9',
    facts: {
      source: 'tcgcsv',
      faces: [{ type: 'Pokémon — Basic', colors: ['Colorless'], stats: { hp: '110' } }],
    },
  }),
];

let scryfall;
beforeEach(async () => void (scryfall = await startScryfall()));
afterEach(() => scryfall.close());

const sync = ({ catalogue }) => syncFrom(scryfall.url, catalogue, { source: 'scryfall' });
const idsOf = async (site, q: string) => (await ask(site, { q })).ids.sort().join('');

describe.each(['after', 'before'])('with Scryfall synced %s the cards', (order) => {
  let site;
  beforeEach(async () => {
    if (site) return;
    site = await siteOf(order === 'after' ? cards() : []);
    expect((await sync(site)).faults).toEqual([]);
    await site.catalogue.store(cards(), { service: 'tcgcsv', day: 20634 });
  });

  test.each([
    ['t:creature c:r mv<=3 o:"draw a card" f:modern usd<2', '1'],
    ['t:god', '3'],
    ['t:emigo', '2'],
    ['t:summon', ''],
    ['-t:creature g:mtg', '578'],
    ['o:draw', '16'],
    ['fo:draw', '126'],
    ['o:"~ can\'t be countered"', '2'],
    ["o:'when ~ enters'", '16'],
    ['o:%', '5'],
    ['c:azorius', '2'],
    ['c:bg', ''],
    ['c=b', '4'],
    ['c:m', '2'],
    ['c:c', '39'],
    ['c!=r t:creature', '234'],
    ['id:gruul', '1356'],
    ['id>=b', '4'],
    ['id=2', '24'],
    ['m:2', '23'],
    ['m={1}{R}', '16'],
    ['m:{p/r}', '5'],
    ['mv:even', '126'],
    ['pow=1 tou=2', '4'],
    ['pow>tou', '146'],
    ['pow=*', '2'],
    ['tou!=1 and tou≤3', '34'],
    ['pt=6', '23'],
    ['produces:gc', '3'],
    ['kw:haste', '16'],
    ['banned:modern f:vintage', '2'],
    ['a:zoe ft:"fen remembers" is:promo frame:2015', '1'],
    ['is:dfc or is:phyrexian', '45'],
    ['t:creature not:commander game:paper', '1346'],
    ['r>=rare', '23'],
    ['r<r t:creature', '146'],
    ['hp>100', '9'],
    ['Type: Null', '9'],
    ['night heron', '4'],
  ])('%s', async (q, ids) => {
    expect([await idsOf(site, q), (await ask(site, { q })).ignored]).toEqual([ids, []]);
  });

  test('order: and unique: hold, unless the URL has an order', async () => {
    expect((await ask(site, { q: 't:creature order:cmc direction:desc' })).ids).toEqual([
      '2',
      '3',
      '6',
      '1',
      '4',
    ]);
    expect((await ask(site, { q: 't:creature order:cmc', sort: 'price-desc' })).ids[0]).toBe('6');
    expect((await ask(site, { q: 'bog idol unique:cards' })).ids).toEqual(['3']);
  });

  test.each([
    '',
    'max=4',
    'printing=foil',
    'printing=foil&printing=normal',
    'unique=names',
    'q=o:draw',
    'type=artifact',
    'color=red&color=black&type=creature',
  ])(
    'under %j, the count beside each type and colour is the total with just that value',
    async (filters) => {
      const url = `game=${MAGIC}&${filters}`;
      const { facets } = await ask(site, url);
      expect(facets.type.length * facets.color.length).toBeGreaterThan(0);
      for (const facet of ['type', 'color']) {
        for (const { value, count } of facets[facet]) {
          const only = new URLSearchParams(url);
          only.set(facet, value);
          expect([value, count]).toEqual([value, (await ask(site, String(only))).total]);
        }
      }
    },
  );

  test('types and colours are offered for one game only, in its words', async () => {
    expect((await ask(site, 'min=0.01')).facets.type).toEqual([]);
    expect(await ask(site, 'game=pokemon')).toMatchObject({
      colorName: 'Energy type',
      facets: { type: [{ value: 'pokemon', label: 'Pokémon', count: 1 }] },
    });
  });

  test('a list and an address find a card by Scryfall’s id, and by its set code and number', async () => {
    const byId = await price(site, `Count,Scryfall ID\n2,${scryfallCards()[2].id}`);
    const byPlace = await price(site, '1 Peat Fire (PFEN) 5s');
    expect([byId.brief, byPlace.brief]).toEqual([
      [[2, '3', 600, 'matched']],
      [[1, '5', 500, 'matched']],
    ]);
    expect(await idsOf(site, 'https://scryfall.com/card/pfen/5s/peat-fire')).toBe('5');
  });

  test('suggestions know the values', async () => {
    const texts = async (text) => (await suggest(site.catalogue, text)).map((each) => each.text);
    expect([await texts('bog t:cre'), await texts('f:mo')]).toEqual([
      ['bog t:creature'],
      ['f:modern'],
    ]);
  });

  test('a snapshot carries the facts, and a later TCGCSV does not undo them', async () => {
    const file = join(scratchFolder(), 'cards.ndjson');
    await writeSnapshot(file, allCards(site.catalogue));
    const read = [];
    for await (const item of readSnapshot(file)) read.push(item.card);
    const copy = await siteOf(read);
    await copy.catalogue.store(cards(), { service: 'tcgcsv', day: 20635 });
    for (const id of ['1', '4']) {
      expect((await copy.catalogue.card(id)).facts).toEqual((await site.catalogue.card(id)).facts);
    }
    expect(await idsOf(copy, 'f:modern c:r')).toBe('156');
  });
});

test('Scryfall’s code finds a set that TCGplayer codes otherwise, and its number a card without one', async () => {
  const other = { ...set, code: 'FL1' };
  const site = await siteOf(cards().map((each) => ({ ...each, set: other, number: null })));
  await sync(site);
  expect(await idsOf(site, 'e:fen cn:3')).toBe('3');
  expect(await idsOf(site, 'e:fl1 bog')).toBe('37');
});

test('what is not supported, or not synced, is named as such', async () => {
  const site = await siteOf(cards());
  const { ignored, ids, unsynced } = await ask(site, { q: 'otag:ramp o:/a|b c/ f:modern c:c' });
  expect(ignored.map(({ reason }) => reason)).toEqual([
    'Cardsift does not support “otag”',
    'Cardsift does not support regular expressions',
    'no card here has that fact yet, which “cardsift sync scryfall” brings',
  ]);
  expect([ids, unsynced]).toEqual([['9'], [{ game: 'Magic: The Gathering', source: 'scryfall' }]]);
});

test('a new file brings a ban, and the same file is not fetched twice', async () => {
  const site = await siteOf(cards());
  await sync(site);
  await sync(site);
  expect(scryfall.paths.filter((path) => path.endsWith('.gz'))).toHaveLength(1);
  const banned = scryfallCard(1, 'Marsh Scout', '{1}{R}', 'Creature', {
    legalities: { modern: 'banned' },
  });
  Object.assign(scryfall, { file: bulkFileOf([banned, '{"broken', '']), updatedAt: 'later' });
  expect((await sync(site)).summary).toContain('Read 1 printing, and skipped 1 malformed line.');
  expect([await idsOf(site, 'banned:modern'), await idsOf(site, 'kw:haste')]).toEqual(['126', '']);
});

test.each([
  ['cut off', (file) => file.subarray(0, -20), 'cut off'],
  ['not gzip', () => Buffer.from('<html>Sorry</html>'), 'not gzip'],
  ['of another shape', () => bulkFileOf(['[1]']), 'no line of the file is a card'],
])('a file that is %s is a failure, and is fetched again', async (_, spoil, message) => {
  const [site, whole] = [await siteOf(cards()), scryfall.file];
  scryfall.file = spoil(whole);
  expect((await sync(site)).faults).toEqual([expect.stringContaining(message)]);
  scryfall.file = whole;
  await sync(site);
  expect(await idsOf(site, 't:god')).toBe('3');
});

test('YGOPRODeck’s facts go by the number first, and then by the name', async () => {
  const monster = (id, name, code, more = {}) => ({
    ...{
      id,
      name,
      type: 'Effect Monster',
      race: 'Winged Beast',
      attribute: 'WIND',
      desc: 'It flies.',
      level: 4,
      atk: 1800,
    },
    ...{ card_sets: [{ set_code: code }], card_images: [{ id }, { id: id + 1 }], ...more },
  });
  const data = [
    monster(10, 'Cloud Scout', 'FEN-EN001', { archetype: 'Cloud-Kin' }),
    monster(20, 'Old Name', 'FEN-EN002', { level: 7, atk: -1 }),
    {},
  ];
  const service = await listen((_, response) => response.end(JSON.stringify({ data })));
  const yugioh = (id, name, number) => card(name, { id, game: 'yugioh', number });
  const site = await siteOf([
    yugioh('1', 'Old Name', 'FEN-EN001'),
    yugioh('2', 'Old Name (UTR)', 'ZZZ-001'),
  ]);
  await syncFrom(service.url, site.catalogue, { source: 'ygoprodeck' });
  await service.close();
  const queries = [
    'passcode:00000011',
    'archetype:cloudkin',
    'level>=5',
    't:"winged beast" attribute:wind atk>0',
  ];
  expect(await Promise.all(queries.map((q) => idsOf(site, q)))).toEqual(['1', '1', '2', '1']);
});
