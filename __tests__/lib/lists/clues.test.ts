// "Matched" means that everything a line says about its card was read, and agrees.
import { listCsv } from '@/lib/lists/csv';
import { NO_CHOICES } from '@/lib/lists/price';
import { siteOf } from '../../support/site';
import { price } from './fixtures';
import { gameCards } from './games';

let site;
beforeAll(async () => void (site = await siteOf(gameCards())));

const M = 'matched';
const A = 'assumed';
const NONE = (quantity = 1) => [quantity, undefined, null, 'not-found'];

test.each([
  ['2 Newt MSH 12', [2, '301', 400, M]],
  ['1 Newt MSH 12 PH', [1, '301', 50, M]],
  ['1 Heron 5/64 1st edition holo', [1, '300', 9000, M]],
  ['1 holo Heron marsh 1st ed', [1, '300', 9000, M]],
  ['1 Heron 5/64 PSA 8', [1, '300', 3000, A]],
  ['1 Heron 8/62', [1, '305', 700, A]],
  ['1 Toad ZZZ 20', [1, '304', 15, A]],
  ['1 Toad 99/102', NONE()],
  ['1 Toad ex 20', NONE()],
  ['1 Toad Prince 77', NONE()],
  ['9 Darkness Energy 7', [9, '302', 270, M]],
  ['6 Darkness Energy BRS D', [6, '302', 180, M]],
  ['1 Basic Water Energy 5/24', [1, '132', 25, A]],
  ['3x Mire Step (blue)', [3, '311', 60, M]],
  ['(3) Mire Step (yellow)', NONE(3)],
  ['1 Reed Crown (red)', [1, '312', 5000, M]],
  ['Hero: Orla, Fen Warden', [1, '313', 25, M]],
  ['1 Bog Wyrm BOG-EN015 secret rare', [1, '321', 300, M]],
  ['2 BOG-DE015', [2, '320', 80, A]],
  ['1 Bog Wyrm LOB-EN001', NONE()],
  ['1 Vex, Lurker [OGN-119a]', [1, '341', 2000, M]],
  ['1 Vex, Lurker [OGN-301]', [1, '342', 8000, M]],
  ['1 OGN-301s', [1, '343', 90000, M]],
  ['4 [10E:41] Bog Rats', [4, '351', 120, M]],
  ['1 [10E#341] Bog Rats', [1, '352', 12, M]],
  ['2 Bog Rats+|10E', [2, '351', 180, M]],
  ['1 Bog Rats (Tenth Edition)', [1, '351', 30, A]],
])('%s', async (line, expected) => {
  expect((await price(site, line)).brief).toEqual([expected]);
});

test.each([
  [
    'a finish with an edition',
    'Name,Number,Card variant\nHeron,5/64,1st Edition Holo',
    [[1, '300', 9000, M]],
  ],
  ['an edition in the set', 'Name,Set,Number\nHeron,Marsh (Unlimited),5', [[1, '300', 3000, M]]],
  ['a set that is unknown', 'Name,Set,Number\nHeron,Elsewhere,5', [[1, '300', 3000, A]]],
  [
    'TCGplayer’s spellings',
    'Set Name,Product Name,Number\nSV09: Marsh,Newt - 012/064,012/064',
    [[1, '301', 200, M]],
  ],
  [
    'PriceCharting’s spellings',
    'product-name,console-name,include-string\nToad [Reverse Holo] #20,Pokemon Marsh,Ungraded\nToad #20,Pokemon Marsh,CGC 10',
    [
      [1, '304', 80, M],
      [1, '304', 15, A],
    ],
  ],
  [
    'a yes or no for each finish',
    'Name,Number,Reverse Holo,1st Edition\nNewt,12/64,no,\nNewt,12/64,x,\nHeron,5/64,,yes',
    [
      [1, '301', 200, M],
      [1, '301', 50, M],
      [1, '300', 9000, M],
    ],
  ],
  [
    'pitch, edition and foiling',
    'Name,Pitch,Set,Set number,Edition,Foiling\nMire Step,Red,Fen of Rathe,FEN010,Alpha,\nMire Step,1,Fen of Rathe,FEN010,Unlimited,Rainbow\nMire Step,Red,Fen of Rathe,FEN010,Unlimited,\nMire Step,Blue,Fen of Rathe,FEN012,First,\nReed Crown,,Fen of Rathe,FEN001,,',
    [
      [1, '310', 400, M],
      [1, '310', 60, M],
      [1, '310', 100, M],
      [1, '311', 20, A],
      [1, '312', 5000, A],
    ],
  ],
  [
    'short rarities',
    'Name,Card Number,Rarity\nBog Wyrm,BOG-EN015,QCScR\nBog Wyrm,BOG-EN015,ScR\nBog Wyrm,BOG-EN015,SR\nBog Wyrm,BOG-EN015,UtR',
    [
      [1, '322', 2500, M],
      [1, '321', 300, M],
      [1, '320', 40, M],
      [1, '320', 40, A],
    ],
  ],
  [
    'Lorcana’s numbered sets and promos',
    'Set Number,Card Number,Variant,Name\n001,128,foil,Reed Song\n001,24/P1,foil,Reed Song',
    [
      [1, '330', 400, M],
      [1, '331', 1800, M],
    ],
  ],
  [
    'a count for each finish',
    'Normal,Foil,Name,Set,Card Number\n2,3,Reed Song,1,128\n0,0,Reed Song,1,128',
    [
      [2, '330', 100, M],
      [3, '330', 1200, M],
      [0, '330', null, 'excluded'],
    ],
  ],
  [
    'a total that includes the foils',
    'Name,Number,Total Qty,Foil Qty\nBog Rats,41,5,2',
    [
      [3, '351', 90, M],
      [2, '351', 180, M],
    ],
  ],
  [
    'a foil of 0 or 1 beside a quantity',
    'Name,Number,Qty,Foil\nBog Rats,41,2,1\nBog Rats,41,2,0',
    [
      [2, '351', 180, M],
      [2, '351', 60, M],
    ],
  ],
  [
    'blank counts and wishes',
    'Name,Number,Have,Want to buy\nToad,20/64,,\nToad,20/64,2,1',
    [
      [0, '304', null, 'excluded'],
      [2, '304', 30, M],
      [1, '304', null, 'excluded'],
    ],
  ],
  [
    'headings that are unknown',
    'Kort;Nr i serien;Glans;Hvor\nToad;20/64;Reverse Holo;Marsh\nNewt;12/64;Holo;Marsh',
    [
      [1, '304', 80, M],
      [1, '301', 200, M],
    ],
  ],
  [
    'counts under an unknown heading',
    'Name,Number,Antal\nToad,20/64,3\nNewt,12/64,1',
    [
      [3, '304', 45, A],
      [1, '301', 200, A],
    ],
  ],
  ['a card’s own figures', 'Name,Number,HP,Retreat\nToad,20/64,60,2', [[1, '304', 15, M]]],
  [
    'a remark, and a signature',
    'Name,Number,Notes,Signed,Folder\nToad,20/64,holo bleed,,\nToad,20/64,,yes,\nToad,20/64,a gift,no,Foil',
    [
      [1, '304', 15, A],
      [1, '304', 15, A],
      [1, '304', 15, M],
    ],
  ],
  [
    'a grade',
    'Name,Number,Grade\nToad,20/64,9.5\nToad,20/64,Ungraded',
    [
      [1, '304', 15, A],
      [1, '304', 15, M],
    ],
  ],
])('a table with %s', async (_, text, expected) => {
  expect((await price(site, text)).brief).toEqual(expected);
});

test('the visitor can say how a column is read, by its number or its heading', async () => {
  const text = 'Name,Number,Antal,Foil\nToad,20/64,3,yes';
  const columns = new Map([
    ['antal', 'quantity'],
    ['4', 'ignore'],
  ]);
  const priced = await price(site, text, { columns });
  expect(priced.brief).toEqual([[3, '304', 45, M]]);
  expect(priced.columns.map(({ type }) => type)).toEqual(['name', 'number', 'quantity', 'ignore']);
  await expect(price(site, text, { columns: new Map([['9', 'set']]) })).rejects.toThrow(
    'no column “9”',
  );
});

test('a maybeboard is totalled apart, and a sideboard counts', async () => {
  const lines = [
    '1 Ice Tunnel',
    '//Maybeboard',
    '2 Ice Tunnel',
    '// Lands',
    '3 Ice Tunnel',
    'Sideboard',
    '4 Ice Tunnel',
    '5x Ice Tunnel (khm) 262 [Maybeboard{noDeck}{noPrice},Land]',
  ];
  const { totals } = await price(site, lines.join('\n'));
  expect(totals).toMatchObject({
    cents: 200,
    cards: 5,
    excluded: { cents: 400, cards: 10 },
    leftOut: null,
  });
});

test('a list of one game borrows from no other, unless a line shows that it is mixed', async () => {
  const pokemon = 'Heron\nNewt\nToad\nBlastoise\nCharmander\nBog Rats';
  const { brief, lines } = await price(site, pokemon);
  expect(brief.at(-1)).toEqual(NONE());
  expect(lines.at(-1).notes).toEqual([
    'Only Magic: The Gathering has a card of this name.',
    'Add its set to have it priced too.',
  ]);
  expect((await price(site, `${pokemon}\nDarkness (10E) 40`)).totals.lines['not-found']).toBe(0);
});

test('a card of another game is priced once its set is added', async () => {
  const { brief } = await price(site, 'Heron\nNewt\nToad\nBlastoise\nCharmander\nDarkness (10E)');
  expect(brief.at(-1)).toEqual([1, '350', 1000, M]);
});

test.each([
  ['a name of another game', 'Heron\nNewt\nToad\nBlastoise\nCharmander\nBog Rats', []],
  ['a typo in such a name', 'Heron\nNewt\nToad\nBlastoise\nCharmander\nBog Ratts', []],
  ['a row that names another game', 'Name,Game,Qty\nBog Ratts,Pokemon,1', []],
  ['a row that names its game', 'Name,Game,Qty\nBog Ratts,Magic,1', ['Bog Rats']],
  ['a list of no plain game', 'Heron\nBog Ratts', ['Bog Rats']],
  ['the list’s own game', 'Heron\nNewt\nToad\nBlastoise\nCharmander\nHerron', ['Heron']],
])('only a name that the line could take is suggested: %s', async (_, source, names) => {
  const { csv } = await listCsv(site.catalogue, { source, choices: NO_CHOICES, isDemo: false });
  expect(csv).toContain('not found');
  expect(Array.from(csv.matchAll(/Did you mean: (.*)\?/g), ([, name]) => name)).toEqual(names);
});

test('one name in a list of an unknown game is not taken for sure', async () => {
  const { brief } = await price(site, 'Aa One\nBb Two\nCc Six\nDd Ten\nEe Red\nIce Tunnel');
  expect(brief.at(-1)).toEqual([1, '120', 40, A]);
});

test('a printing can be chosen for a line whose own the catalogue lacks', async () => {
  const [{ key }] = (await price(site, 'Toad 99/102')).lines;
  expect((await price(site, 'Toad 99/102', { picks: new Map([[key, '304']]) })).brief).toEqual([
    [1, '304', 15, M],
  ]);
});
