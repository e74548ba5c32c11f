import { listCsv } from '@/lib/lists/csv';
import { NO_CHOICES } from '@/lib/lists/price';
import { readList } from '@/lib/lists/read';
import { DEMO_NOTE } from '@/lib/search/export';
import type { Site } from '@/lib/site/site';
import { siteOf } from '../../support/site';
import { listCards, price, read } from './fixtures';

let site: Site;
beforeAll(async () => void (site = await siteOf(listCards())));
afterAll(() => site.catalogue.close());

const ROWS = [
  ['Qty', 'Card Name', 'Edition', 'Collector Number', 'Foil'],
  ['2', 'Lim-Dûl’s Vault', 'Alliances', '107', ''],
  ['1', '"Yorion, Sky Nomad"', 'IKO', '232', 'foil'],
];
const RIGHT = [
  [2, '126', 1000, 'matched'],
  [1, '110', 45, 'matched'],
];
const table = (separator = ',', end = '\n') =>
  ROWS.map((row) => row.join(separator) + end).join('');
const TYPED = '2 Lim-Dûl’s Vault\n1 Yorion, Sky Nomad (IKO) 232 *F*\n';

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-8 with a stray byte': (text) =>
    Buffer.concat([Buffer.from(`${text}// `), Buffer.from([0xe9])]),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16LE without a BOM': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replace('’', '\x92'), 'latin1'),
};

test.each(Object.entries(ENCODINGS))('a file in %s gives the same prices', async (_, encode) => {
  for (const text of [table(), TYPED]) {
    const { brief, lines } = await price(site, encode(text));
    expect(brief).toEqual(RIGHT);
    expect(lines[0]?.text).toContain('Lim-Dûl’s Vault');
  }
});

test.each([
  ['semicolons', table(';')],
  ['tabs', table('\t')],
  ['Windows line ends', table(',', '\r\n')],
  ['old Mac line ends', table(',', '\r')],
  ['typed lines with old Mac line ends', TYPED.replaceAll('\n', '\r')],
  ['no last line end', table().trimEnd()],
  ['a sep= line', `sep=;\n${table(';')}`],
  ['a quoted sep= line', `"sep=,"\n${table()}`],
  ['a title above the header', `My cards, 2026\n\n${table()}`],
  ['empty rows', table(',', '\n,,,,\n\n')],
  ['odd case and spacing', table(' , ').toUpperCase().replace('CARD NAME', 'card_name')],
  ['a row of totals', `${table()}3,Total,,,\n`],
  ['the header twice', `${table()}${ROWS[0]?.join(',')}\n`],
  ['a Markdown fence', `\`\`\`csv\n${table()}\`\`\`\n`],
  [
    'numbers as a spreadsheet dresses them',
    table().replace('2,', '2.0,').replace('232', '"=""232"""'),
  ],
])('a file with %s gives the same prices', async (_, text) => {
  expect((await price(site, Buffer.from(text))).brief).toEqual(RIGHT);
});

test.each([
  [
    'TCGplayer',
    'Quantity,Name,Simple Name,Set,Card Number,Set Code,Printing,Condition,Language,Product ID,SKU',
    '3,Lightning Bolt,Lightning Bolt,Magic 2011,149,M11,Foil,Near Mint,English,,',
  ],
  [
    'a TCGplayer seller',
    'TCGplayer Id,Product Line,Set Name,Product Name,Number,Condition,Total Quantity',
    '7,Magic,Magic 2011 (M11),Lightning Bolt,149,Near Mint Foil,3',
  ],
  [
    'ManaBox',
    'Binder Name,Name,Set code,Set name,Collector number,Foil,Quantity,ManaBox ID,Condition,Language',
    'Red,Lightning Bolt,M11,Magic 2011,149,foil,3,7,near_mint,en',
  ],
  [
    'Moxfield',
    '"Count","Tradelist Count","Name","Edition","Condition","Foil","Collector Number","Proxy"',
    '"3","9","Lightning Bolt","m11","Mint","foil","149","False"',
  ],
  [
    'Deckbox',
    'Count,Tradelist Count,Name,Edition,Edition Code,Card Number,Foil,Printing Id',
    '3,0,Lightning Bolt,Magic 2011,2x2,149,foil,7',
  ],
  [
    'Dragon Shield',
    'Folder Name,Quantity,Trade Quantity,Card Name,Set Code,Card Number,Condition,Printing',
    'Red,3,1,Lightning Bolt,M11,149,NearMint,Foil',
  ],
  [
    'Archidekt',
    'Quantity,Name,Finish,Condition,Language,Edition Name,Edition Code,Collector Number',
    '3,Lightning Bolt,Foil,NM,EN,Magic 2011,m11,149',
  ],
  [
    'a sheet of one’s own',
    'Card;Variance;Set;Card #;Copies',
    'lightning bolt;yes;magic 2011;149;3x',
  ],
])('the columns of %s are known by their meaning', async (_, header, row) => {
  expect((await price(site, `${header}\n${row}`)).brief).toEqual([[3, '100', 2700, 'matched']]);
});

test('a pitch called “constructor” is text like any other', async () => {
  const { entries } = await read('Name,Pitch\nSnatch,constructor');
  expect(entries[0]?.text).toBe('Snatch (constructor)');
});

test('a row that is odd is priced with a note, or left out with one', async () => {
  const rows = [
    'two,Ice Tunnel,,',
    '1,Yorion, Sky Nomad,NM,no',
    '1,Ice Tunnel,PSA 9,',
    '1,Ice Tunnel,,yes',
    '0,Ice Tunnel,,',
  ];
  expect((await price(site, ['Qty,Name,Condition,Proxy', ...rows].join('\n'))).brief).toEqual([
    [1, '120', 40, 'assumed'],
    [1, '110', 45, 'assumed'],
    [1, '120', 40, 'assumed'],
    [1, '120', null, 'unpriced'],
    [0, '120', null, 'excluded'],
  ]);
});

test('lines keep their numbers past empty rows and a note of several lines', async () => {
  const { entries } = await read('Name,Notes\n\nIce,"one\n\ntwo\n"\nFire,');
  expect(entries.map(({ line, text }) => [line, text])).toEqual([
    [3, 'Ice'],
    [7, 'Fire'],
  ]);
});

test('Cardsift’s own CSV keeps formulas as text, and reads back to the same cards', async () => {
  const source = '2 +2 Mace\n1 =SUM(A1)\ncharizard 4/102 LP\n4 Lightning Bolt';
  const { csv, totals } = await listCsv(site.catalogue, {
    source,
    choices: NO_CHOICES,
    isDemo: false,
  });
  expect(csv).toContain(",'=SUM(A1),");
  const again = await price(site, Buffer.from(`\uFEFF${csv}`));
  expect(again.lines.map(({ card, text }) => card?.id ?? text)).toEqual([
    '22',
    '=SUM(A1)',
    '1',
    '101',
  ]);
  expect([totals.cents, again.totals.cents]).toEqual([30340, 30340]);
});

test('the CSV suggests names, and says when its prices are samples', async () => {
  const { csv } = await listCsv(site.catalogue, {
    source: 'Blastiose',
    choices: NO_CHOICES,
    isDemo: true,
  });
  expect(csv).toContain(`not found,"Did you mean: Blastoise? ${DEMO_NOTE}"`);
});

test.each([
  ['a workbook', Buffer.from('PK\x03\x04rest'), /workbook is damaged.*as CSV/],
  ['an old workbook', Buffer.from('\xD0\xCF\x11\xE0rest', 'latin1'), /Excel workbook.*as CSV/],
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), /not a text file.*as CSV/],
  ['XML', '<?xml version="1.0"?><cards/>', /XML.*as CSV/],
  ['an empty file', Buffer.alloc(0), /has no cards/],
  ['a header alone', 'Qty,Name\n', /has no cards/],
  ['a table without names', 'Qty,Price,Set\n1,2.50,APC', /No column names the cards/],
  ['an open quote', 'Qty,Name\n1,Ice\n1,"Fire\n1,Ice', /^Line 3 opens a quotation mark/],
  [
    'a quote that swallows rows',
    'Qty,Name\n1,"Fire\n1,Ice\n1,Opt"',
    /^Line 2 opens a quotation mark/,
  ],
  ['one endless line', 'a'.repeat(30_000), /^Line 1 is too long/],
  ['50,001 cards', 'Ice\n'.repeat(50_001), /more than 50,000 lines/],
  ['over 10 MB', Buffer.alloc(10 * 2 ** 20 + 1, 'a'), /larger than 10 MB/],
])('%s is refused with the cause', async (_, source, message) => {
  expect(await readList(source)).toMatchObject({ message: expect.stringMatching(message) });
});

test('50,000 rows under a header are all priced', async () => {
  const { totals } = await price(site, `Qty,Name\n${'1,Ice Tunnel\n'.repeat(50_000)}`);
  expect(totals.cents).toBe(2_000_000);
});
