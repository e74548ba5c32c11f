import { parse } from 'csv-parse/sync';
import { NextRequest } from 'next/server';
import { GET, POST } from '@/app/collection.csv/route';
import { BLANK_FIELDS, holdingOf } from '@/lib/collection/fields';
import { leftOutOf } from '@/lib/collection/files/export';
import { entriesOf } from '@/lib/collection/search/entries';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { collectionStore } from '@/lib/site/collections';
import type { Site } from '@/lib/site/site';
import { linksOf } from '@/lib/sources/scryfall/facts';
import { wireCard } from '@/lib/sources/scryfall/wire';
import type { HoldingFields, NewHolding } from '@/types/collection';
import { card, MAGIC, variant } from '../../support/cards';
import { scryfallCard } from '../../support/scryfall-stand-in';
import { serve } from '../../support/site';
import { listCards } from '../lists/fixtures';

const CARDS = [
  ...listCards().filter(({ name }) => !name.startsWith('Pikachu')),
  card('Rock Badger', {
    id: '150',
    game: MAGIC,
    set: { name: 'Unlimited Edition', code: '2ED', released: null },
    variants: [variant(20), variant(90, { printing: 'Foil' })],
  }),
];

/** A product, and Scryfall's name, set and number for it. */
const AT_SCRYFALL: [number | null, string, string, string][] = [
  [22, '+2 Mace', 'afr', '1'],
  [101, 'Lightning Bolt', '2x2', '117'],
  [105, 'Lightning Bolt', 'm11', '149★'],
  [110, 'Yorion, Sky Nomad', 'iko', '232'],
  [111, 'Yorion, Sky Nomad', 'piko', '232s'],
  [120, 'Ice Tunnel', 'plst', 'MH2-46'],
  [122, 'Delver of Secrets // Insectile Aberration', 'isd', '51'],
  [124, 'Island', 'unh', '137'],
  [125, 'Island', 'unh', '137†'],
  [126, "Lim-Dûl's Vault", 'puma', 'U8'],
  [150, 'Rock Badger', '2ed', '226'],
  [null, 'Rock Badger', '2ed', '226★'],
  [100, 'Lightning Bolt', 'm11', '150'],
];

let site: Site;
beforeAll(async () => {
  site = await serve(CARDS);
  // Imports then run in place, and not on a thread.
  delete site.location;
  const cards = AT_SCRYFALL.map(([product, name, set, collector_number]) =>
    wireCard.parse(scryfallCard(product, name, '{R}', 'Instant', { set, collector_number })),
  );
  await site.catalogue.storeLinks(cards.flatMap(linksOf));
  await site.catalogue.applyLinks(MAGIC);
});

function held(id: string, fields: Partial<HoldingFields> = {}): NewHolding {
  const found = CARDS.find((each) => each.id === id);
  if (found) return holdingOf(found, fields, false);
  const gone = { id, name: '=Gone', game: MAGIC, set: 'Lost, "Set"', setCode: 'L', number: '007' };
  return {
    ...BLANK_FIELDS,
    ...fields,
    card: gone,
    added: 86_400_123,
    isSample: false,
    review: null,
  };
}

async function owner(add: NewHolding[] = []) {
  const store = await collectionStore();
  const key = await store.create();
  const id = (await store.ofKey(key))?.id ?? '';
  if (add.length > 0) await store.apply(id, { label: 'Filled', add }, { value: 'fill' });
  const request = (query: string, init = {}, headers = {}) =>
    new NextRequest(`http://127.0.0.1/collection.csv?${query}`, {
      ...init,
      headers: { authorization: `Bearer ${key}`, ...headers },
    });
  const get = (query = '') => GET(request(query));
  const text = async (query = '') => (await get(query)).text();
  return {
    get,
    text,
    rows: async (query = '') =>
      parse<Record<string, string>>(await text(query), { columns: true, bom: true }),
    async load(body: string | Uint8Array, query = '', headers = {}) {
      const response = await POST(request(query, { method: 'POST', body }, headers));
      return { status: response.status, ...(await response.json()) };
    },
    /** Without their ids, which differ between collections. */
    async holdings() {
      const all = (await store.holdings(id)).map((each) => ({ ...each, id: '' }));
      const orderOf = ({ card, binder, condition, note }: NewHolding) =>
        [card.id, card.name, binder, condition, note].join();
      return all.sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
    },
  };
}

describe('Cardsift’s own CSV', () => {
  const NOTES = ['a\n\n"b", c;\td', '=1+1', "'=1+1", "'plain", '-5', '@me', '🐉'.repeat(500)];
  const filled = () =>
    owner([
      ...NOTES.map((note) => held('1', { note })),
      held('21', { quantity: 1200, printing: 'Foil', condition: 'mp', language: 'Chinese (T)' }),
      held('2', {
        binder: '+Trades',
        grade: 'PSA 9',
        paid: 0,
        ownPrice: 120_050,
        paidCurrency: 'EUR',
      }),
      held('8'),
      held('5'),
      held('gone', { printing: 'Odd Foil', language: 'Phyrexian' }),
      { ...held('6'), isSample: true },
    ]);

  test('comes back with nothing lost, and no cell is a formula', async () => {
    const [mine, copy] = [await filled(), await owner()];
    expect(await copy.load(await mine.text())).toMatchObject({ lines: 13, inReview: 0 });
    expect(await copy.holdings()).toEqual(await mine.holdings());
    const cells = (await mine.rows()).flatMap(Object.values);
    expect(cells.filter((cell) => /^[=+@]/.test(cell))).toEqual([]);
  });

  test('comes back after a spreadsheet has saved it', async () => {
    const [mine, copy] = [await filled(), await owner()];
    const rows = parse(await mine.text(), { bom: true }).map((row) =>
      row
        .map((cell) => cell.replace(/^(\d+)\.(\d\d)$/, '$1,$2').replace(/^1200$/, '1.200'))
        .map((cell) => `"${cell.replaceAll('"', '""').replaceAll('\n', '\r\n')}"`)
        .join(';'),
    );
    const saved = ['\uFEFFsep=;', 'My cards;;', ...rows, ';'.repeat(21), ''].join('\r\n');
    await copy.load(Buffer.from(saved, 'utf16le'));
    expect(await copy.holdings()).toEqual(await mine.holdings());
  });

  test.each([
    ['a bad count', (csv: string) => csv.replace('\n1,2,', '\nmany,2,'), /^Line 3: The count/],
    [
      'a day that may be two',
      (csv: string) => csv.replace(/\d{4}-[^,]*Z/, '01/02/2026'),
      /^Line 2/,
    ],
    ['its end cut off', (csv: string) => csv.slice(0, -30), /cut short/],
    ['a column renamed', (csv: string) => csv.replace('binder', 'place'), /keep the columns/],
  ])('with %s changes nothing', async (_, spoil, message) => {
    const mine = await owner([held('1'), held('2')]);
    const before = await mine.holdings();
    const { status, error } = await mine.load(spoil(await mine.text()), 'mode=replace');
    expect([status, error]).toEqual([422, expect.stringMatching(message)]);
    expect(await mine.holdings()).toEqual(before);
  });
});

describe('a file for another site', () => {
  const magic = () => [
    held('22', { quantity: 151, paid: 450, paidCurrency: 'USD' }),
    held('101', { condition: 'lp', language: 'Japanese', paid: 100, paidCurrency: 'EUR' }),
    held('105', { condition: 'mp', language: 'Chinese (S)' }),
    held('110', { printing: 'Foil', condition: 'hp', binder: '=Trades' }),
    held('111', { condition: 'dmg', language: 'Chinese (T)' }),
    held('120'),
    held('122'),
    held('150'),
  ];
  const others = () => [
    held('1', { printing: '1st Edition Holofoil', condition: 'lp' }),
    held('8'),
    held('141'),
  ];

  test.each([
    ['moxfield', magic],
    ['manabox', magic],
    ['tcgplayer', () => [...magic(), ...others()]],
    ['text', () => [...magic(), ...others()]],
  ])('as %s comes back as the same copies', async (format, holdings) => {
    const [mine, copy] = [await owner(holdings()), await owner()];
    await copy.load(await mine.text(`format=${format}`));
    const copiesOf = async ({ holdings }: typeof mine) =>
      (await holdings()).map(({ card, quantity, printing, condition, language, review }) => [
        card.id,
        quantity,
        printing,
        condition,
        language,
        review,
      ]);
    expect(await copiesOf(copy)).toEqual(await copiesOf(mine));
  });

  test('has Scryfall’s names and numbers, and the site’s own words', async () => {
    const mine = await owner(magic());
    const moxfield = await (await mine.get('format=moxfield&sort=name-asc')).arrayBuffer();
    const [header, ...rows] = Buffer.from(moxfield).toString().trimEnd().split('\r\n');
    expect(header).toMatch(/^Count,Tradelist Count,Name,/);
    expect(rows.sort()).toEqual([
      '1,0,"Yorion, Sky Nomad",iko,HP,en,foil,,,232,False,False,',
      '1,0,"Yorion, Sky Nomad",piko,D,zht,foil,,,232s,False,False,',
      '1,0,Delver of Secrets // Insectile Aberration,isd,NM,en,,,,51,False,False,',
      '1,0,Ice Tunnel,plst,NM,en,,,,MH2-46,False,False,',
      '1,0,Lightning Bolt,2x2,LP,ja,,,,117,False,False,',
      '1,0,Lightning Bolt,m11,MP,zhs,etched,,,149★,False,False,',
      '1,0,Rock Badger,2ed,NM,en,,,,226,False,False,',
      '151,0,+2 Mace,afr,NM,en,,,,1,False,False,4.50',
    ]);
    expect(await mine.rows('format=manabox&q=yorion&condition=hp')).toMatchObject([
      { 'Binder Name': "'=Trades", 'Set code': 'IKO', Foil: 'foil', Condition: 'played' },
    ]);
  });

  test('lacks what cannot be written, and the owner is told which and why', async () => {
    const cases: [NewHolding, RegExp][] = [
      [held('1'), /not a Magic card/],
      [held('gone'), /catalogue lacks/],
      [held('21'), /sync scryfall/],
      [held('100'), /sources disagree/],
      [held('125'), /its number/],
      [held('126'), /its number/],
      [held('150', { printing: 'Foil' }), /its foil/],
      [held('101', { language: 'Klingon' }), /Klingon/],
      [{ ...held('101'), isSample: true }, /sample/],
    ];
    const holdings = [...cases.map(([holding]) => holding), held('122')];
    const stored = holdings.map((each, at) => ({ ...each, id: String(at) }));
    const entries = await entriesOf(site, stored, IN_DOLLARS);
    expect(await leftOutOf(site.catalogue, entries, 'moxfield')).toEqual(
      cases.map(([, reason], at) => ({
        entry: entries[at],
        reason: expect.stringMatching(reason),
      })),
    );
    const mine = await owner(holdings);
    for (const [format, count] of Object.entries({
      moxfield: 9,
      manabox: 7,
      tcgplayer: 2,
      cardsift: 0,
    })) {
      expect((await mine.get(`format=${format}`)).headers.get('x-left-out')).toBe(String(count));
      expect(await mine.rows(`format=${format}`)).toHaveLength(10 - count);
    }
  });

  test('that is unknown is refused with the known ones', async () => {
    const response = await (await owner()).get('format=constructor');
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('cardsift, moxfield, manabox, tcgplayer, text');
  });
});

describe('an import', () => {
  test('keeps guessed and unfound lines for review, with what they say', async () => {
    const mine = await owner();
    const answer = await mine.load(
      [
        'Quantity,Name,Set,Foil,Condition,Language',
        '2,Ice Tunnel,KHM,,NM,en',
        '3,Lightning Bolt,,,NM,en',
        '4,Zzyzx Qwfp,KHM,foil,LP,de',
        '0,Island,M11,,NM,en',
      ].join('\n'),
    );
    expect(answer).toEqual({ status: 200, lines: 1, copies: 2, inReview: 2, notOwned: 1 });
    expect(await mine.rows()).toMatchObject([{ id: '120', total: '0.80' }]);
    expect(await mine.text('format=text')).toBe('2x Ice Tunnel (Kaldheim) 262 Normal\n');
    expect(await mine.holdings()).toMatchObject([
      { quantity: 4, printing: 'foil', condition: 'lp', language: 'German', card: { id: '' } },
      { quantity: 3, review: { reasons: [expect.stringContaining('cheapest')] } },
      { review: null },
    ]);
  });

  test('goes into a binder, and replaces that binder or everything', async () => {
    const mine = await owner([held('1'), held('2', { binder: 'Trades' })]);
    const now = async () =>
      (await mine.holdings()).map(({ card, binder }) => `${card.id} ${binder}`);
    await mine.load('Ice Tunnel (KHM) 262', 'binder=trades');
    expect(await now()).toEqual(['1 Main', '120 Trades', '2 Trades']);
    await mine.load('Island (M11) 234', 'binder=Trades&mode=replace');
    expect(await now()).toEqual(['1 Main', '125 Trades']);
    expect((await mine.load('Zzyzx Qwfp', 'mode=replace')).status).toBe(422);
    expect((await mine.load('Island (M11) 234', 'mode=merge')).status).toBe(400);
    expect(
      (await mine.load('99999x Island (M11) 234\nCharizard 4/130', 'binder=Trades')).status,
    ).toBe(422);
    expect(await now()).toEqual(['1 Main', '125 Trades']);
    await mine.load('Island (M11) 234', 'mode=replace');
    expect(await now()).toEqual(['125 Main']);
  });

  test('warns of the same file twice, but a retry adds nothing', async () => {
    const mine = await owner();
    const load = (key: string) => mine.load('Island (M11) 234', '', { 'idempotency-key': key });
    const warnings = [await load('a'), await load('a'), await load('b')].map(
      (each) => each.warning,
    );
    expect(warnings).toEqual([undefined, undefined, expect.stringContaining('same file')]);
    expect(await mine.holdings()).toMatchObject([{ quantity: 2 }]);
  });

  test.each([
    [
      'Binder Name,Binder Type,Name,Set code,Quantity,Purchase price,Condition,Purchase price currency\nBlue box,binder,Ice Tunnel,KHM,2,0.47,light_played,EUR',
      { binder: 'Blue box', paid: 47, paidCurrency: 'EUR', condition: 'mp' },
    ],
    [
      '"sep=,"\nFolder Name,Quantity,Trade Quantity,Card Name,Set Code,Condition,Price Bought\nBulk,1,0,Ice Tunnel,KHM,NearMint,0.25',
      { binder: 'Bulk', paid: 25, paidCurrency: 'USD' },
    ],
    [
      'Portfolio Name,Set,Product Name,Grade,Card Condition,Average Cost Paid,Quantity,Notes\nSlabs,Base Set,Blastoise,BGS 10.0 Pristine,Near Mint,0.0000,1,; ',
      { binder: 'Slabs', grade: 'BGS 10.0 Pristine', paid: null, note: '' },
    ],
    [
      "Name,Set,Qty,Grading company,Grade,Total paid,Notes\nBlastoise,Base Set,3,PSA,9,$10,'=gift",
      { grade: 'PSA 9', paid: 333, note: '=gift' },
    ],
    ['Charizard 4/130 psa 9', { grade: 'PSA 9' }],
  ])('keeps binders, grades, notes and prices paid: %#', async (file, fields) => {
    const mine = await owner();
    await mine.load(file);
    expect(await mine.holdings()).toMatchObject([{ ...fields, review: null }]);
  });
});

// Last, since it starts the site anew.
test('with exports off, only the market’s prices are empty', async () => {
  await serve(CARDS.slice(0, 2), { CSV_EXPORT: 'off' });
  const mine = await owner([held('1', { paid: 100, ownPrice: 200 }), held('2')]);
  expect(await mine.rows()).toMatchObject([
    { id: '2', price: '', total: '' },
    { id: '1', paid: '1.00', own_price: '2.00' },
  ]);
});
