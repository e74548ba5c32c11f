import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { escapeXml } from '@/lib/format/xml';
import { MAGIC } from '@/__tests__/support/cards';
import { readList } from '@/lib/lists/read';
import { siteOf } from '../../support/site';
import { price, read } from './fixtures';
import { gameCards } from './games';

const RUNS = { seed: 17, numRuns: 40 };
const holds = (arbitrary, check) => fc.assert(fc.asyncProperty(arbitrary, check), RUNS);

const word = fc.stringMatching(/^[A-Z][a-zé']{3,8}$/).map((each) => `Q${each.toLowerCase()}`);
const name = fc
  .tuple(word, fc.constantFrom(' ', ', ', ' & ', ' "of" ', ' <b> '), word)
  .map((parts) => parts.join(''));
const deck = fc.array(fc.tuple(fc.integer({ min: 1, max: 99 }), name), {
  minLength: 1,
  maxLength: 12,
});

const cardsIn = async (source) =>
  (await read(source)).entries.map(({ quantity, description }) => [quantity, description.text]);

const workbook = (...sheets) =>
  writeXlsxFile(sheets.map(([sheet, data]) => ({ sheet, data }))).toBuffer();
const ydke = (...decks) =>
  `ydke://${decks.map((codes) => `${Buffer.from(Uint32Array.from(codes).buffer).toString('base64')}!`).join('')}`;

const WRITERS = {
  'an Excel workbook': (cards) =>
    workbook([
      'Cards',
      [['Qty', 'Name', 'Set', 'Number'], ...cards.map((card) => [...card, 'Marsh', 4])],
    ]),
  'an MTGO deck': (cards) =>
    `<?xml version="1.0"?>\n<Deck>${cards.map(([count, name]) => `<Cards Quantity="${count}" Name="${escapeXml(name)}"/>`).join('')}</Deck>`,
  'a Cockatrice deck': (cards) =>
    `<cockatrice_deck><zone name="main">${cards.map(([count, name]) => `<card name="${escapeXml(name)}" number="${count}"/>`).join('\n')}</zone></cockatrice_deck>`,
  'a Forge deck': (cards) =>
    `[metadata]\nName=4 Rats\n[Main]\n${cards.map(([count, name]) => `${count} ${name}|M10|2`).join('\n')}`,
  'an XMage deck': (cards) =>
    `NAME:Rats\n${cards.map(([count, name]) => `SB: ${count} [M10:7] ${name}`).join('\r\n')}\nLAYOUT MAIN:(1,1)`,
  'a Deckstats deck': (cards) =>
    `//Main\n${cards.map(([count, name]) => `${count} [2XM#310] ${name} #!Commander`).join('\n')}`,
};

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  test('gives back the cards that were written', () =>
    holds(deck, async (cards) => {
      expect(await cardsIn(Buffer.from(await write(cards)))).toEqual(cards);
    }));

  test('is read or refused with a message, wherever it is cut or damaged', () =>
    holds(
      fc.tuple(deck, fc.nat(), fc.nat(255), fc.boolean()),
      async ([cards, place, byte, isCut]) => {
        const bytes = Buffer.from(await write(cards));
        bytes[place % bytes.length] = byte;
        const list = await readList(isCut ? bytes.subarray(0, place % bytes.length) : bytes);
        expect(list.entries?.length ?? list.message.length).toBeGreaterThan(0);
      },
    ));
});

test('a .ydk file, a ydke:// link and Riftbound’s codes count every copy', () =>
  holds(
    fc.array(fc.constantFrom(10_000, 483_207, 89_631_139, 4_294_967_295), { minLength: 2 }),
    async (codes) => {
      const counts = [...new Set(codes)].map(
        (code) => codes.filter((each) => each === code).length,
      );
      for (const text of [
        `#created by me\r\n#main\r\n${codes.map((code) => String(code).padStart(8, '0')).join('\r\n')}\r\n!side`,
        ydke(codes.slice(0, 1), [], codes.slice(1)),
        codes.map((code) => `OGN-${String(code).slice(0, 3)}-1`).join(' '),
      ]) {
        expect((await cardsIn(text)).map(([quantity]) => quantity)).toEqual(counts);
      }
    },
  ));

const withSheet = async (xml: string) =>
  zipSync({
    ...unzipSync(await workbook(['A', [['Name']]])),
    'xl/worksheets/sheet1.xml': strToU8(xml),
  });
const cellAt = (row, column) =>
  `<worksheet><sheetData><row r="${row}"><c r="${column}${row}"><v>1</v></c></row></sheetData></worksheet>`;

test.each([
  [
    'a workbook that is cut short',
    async () => (await workbook(['A', [['Name']]])).subarray(0, 900),
    /damaged or cut short/,
  ],
  [
    'a workbook that unpacks to too much',
    () => withSheet(' '.repeat(65 * 2 ** 20)),
    /Unpacked.* 64 MB/,
  ],
  [
    'a workbook with a cell far away',
    () => withSheet(cellAt(900_000, 'XFD')),
    /more than 4,000,000 cells/,
  ],
  [
    'a workbook with a row beyond any',
    () => withSheet(cellAt('2e9', 'A')),
    /more than 4,000,000 cells/,
  ],
  ['another archive', () => zipSync({ 'cards.csv': strToU8('Name') }), /no Excel workbook/],
  [
    'a deck with an entity of its own',
    () => '<!DOCTYPE d [<!ENTITY a "Ice">]>\n<Deck><Cards Name="&a;"/></Deck>',
    /line 2: undefined entity/,
  ],
  [
    'a deck that is cut short',
    () => '<Deck>\n<Cards Name="Ice" Quantity="1"/>',
    /damaged at line 2/,
  ],
  [
    'a deck of 50,001 cards',
    () => `<Deck>${'<Cards Name="Ice"/>'.repeat(50_001)}</Deck>`,
    /more than 50,000/,
  ],
  [
    'a link that is cut short',
    () => ydke([89_631_139, 483_207], [], []).slice(0, 14),
    /link on line 1 is cut short/,
  ],
  ['a .ydk with a spoilt line', () => '#main\n89631139\n8963x139', /Line 3 .* no passcode/],
])('%s is refused with the cause', async (_, make, message) => {
  expect(await readList(await make())).toMatchObject({ message: expect.stringMatching(message) });
});

test('the first sheet with a table is read, unless another is chosen', async () => {
  const site = await siteOf(gameCards());
  const file = await workbook(
    ['About', [['My cards']]],
    ['Binder', [['Mine'], [], ['Name', 'Number', 'Qty'], ['Toad', '20/64', 2]]],
    ['Deck', [[4, 'Ice Tunnel']]],
  );
  const { brief, lines, sheets } = await price(site, file);
  expect([brief, lines[0].line, sheets.chosen]).toEqual([[[2, '304', 30, 'matched']], 4, 'Binder']);
  for (const sheet of ['deck', '3'])
    expect((await price(site, file, { sheet })).brief).toEqual([[4, '120', 160, 'matched']]);
  await expect(price(site, file, { sheet: 'Box' })).rejects.toThrow(
    'Its sheets are: About, Binder, Deck.',
  );
});

test('passcodes name the command that brings them, and then find their cards', async () => {
  const site = await siteOf(gameCards());
  const ydk = '#main\n11111111\n11111112\n22222222';
  await expect(price(site, ydk)).rejects.toThrow('cardsift sync ygoprodeck');

  const link = (by, value, name, passcode) => ({
    ...{ game: 'yugioh', by, value, name },
    facts: { source: 'ygoprodeck', faces: [{ type: 'Monster' }], lists: { passcode } },
  });
  await site.catalogue.storeLinks([
    link('number', 'bog·en·15', 'Renamed Wyrm', ['11111111', '11111112']),
    link('name', 'darkness', 'Darkness', ['22222222']),
  ]);
  await site.catalogue.applyLinks('yugioh');
  const { lines } = await price(site, ydk);
  expect(lines.map(({ text, total }) => [text, total])).toEqual([
    ['Bog Wyrm', 40],
    ['Bog Wyrm', 40],
    ['Darkness', null],
  ]);
});

test('Cardmarket’s file is read by its ids and its codes, once the ids are linked', async () => {
  const site = await siteOf(gameCards());
  const file =
    'idProduct;groupCount;idLanguage;condition;isFoil;isPlayset\n71;2;1;2;1;\n71;1;3;3;;1\n72;1;1;2;;';
  await expect(price(site, file)).rejects.toThrow('cardsift sync scryfall');
  await site.catalogue.replaceMarketLinks(MAGIC, [
    ['351', '71'],
    ['350', '72'],
    ['352', '72'],
  ]);
  const { brief, lines } = await price(site, file);
  expect(brief).toEqual([
    [2, '351', 180, 'matched'],
    [4, '351', 100, 'assumed'],
    [1, undefined, null, 'not-found'],
  ]);
  expect(lines[1].notes.join(' ')).toMatch(/^No German price.* Estimated at 82%/);
});
