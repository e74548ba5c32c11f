// Tables that people keep themselves, and files that are a little broken.
import { readList } from '@/lib/lists/read';
import type { Site } from '@/lib/site/site';
import { card } from '@/__tests__/support/cards';
import { siteOf } from '../../support/site';
import { price } from './fixtures';
import { gameCards } from './games';

let site: Site;
beforeAll(async () => {
  const named = ['Arena', 'Wanted', 'Missing', '"A" Cell Pond', 'Raydn, Duskbane', 'Hero'];
  const cards = named.map((name, at) => card(name, { id: `40${at}`, cents: 10 }));
  site = await siteOf([...gameCards(), ...cards]);
});
afterAll(() => site.catalogue.close());

const [M, A, X] = ['matched', 'assumed', 'excluded'];
const toad = (count = 1, status = M) => [count, '304', status === X ? null : 15 * count, status];
const newt = (count = 1, status = M) => [count, '301', status === X ? null : 200 * count, status];
const briefOf = async (source: string | Uint8Array) => (await price(site, source)).brief;
const cardsOf = async (source: string) => (await briefOf(source)).map((line) => line.slice(0, 2));
const withColumn = (heading: string, first: string, second: string) =>
  `Name,Set,Number,${heading}\nToad,Marsh,20/64,${first}\nNewt,Marsh,12/64,${second}`;

describe('cards that are not owned', () => {
  test.each([
    ['Status', 'Missing', 'Owned'],
    ['Status', 'Not Owned', 'For sale'],
    ['Status', 'Sold on eBay', ''],
    ['Status', 'Pre-ordered', 'In binder'],
    ['Status', '', 'Owned'],
    ['Collected', 'FALSE', 'TRUE'],
    ['Got it?', '', 'x'],
    ['Have', 'x', '✓'],
    ['Have', 'need', 'have'],
    ['Owned', 'no', 'yes'],
    ['Qty,Owned', '1,0', '1,1'],
    ['Qty,Owned', '1,☐', '1,☑'],
    ['Sold', 'yes', ''],
    ['Qty,Missing', '1,x', '1,'],
    ['✓', '', '✓'],
    ['Order Status', 'Ordered', 'Received'],
    ['Läge', 'Traded', 'Owned'],
  ])('“%s” of “%s” is excluded, beside “%s”', async (heading, first, second) => {
    const { brief, lines } = await price(site, withColumn(heading, first, second));
    expect(brief).toEqual([toad(1, X), newt()]);
    expect(lines[0]?.notes[0]).toContain(`“${heading.replace('Qty,', '')}”`);
  });

  test.each([
    ['Status', 'With Sam', 'Owned'],
    ['Notes', 'sold to Sam', 'a gift'],
  ])('“%s” of “%s” counts, with a note', async (heading, first, second) => {
    const { brief, lines } = await price(site, withColumn(heading, first, second));
    expect(brief).toEqual([toad(1, A), newt()]);
    expect(lines[0]?.notes[0]).toContain(`“${first}” under “${heading}” leaves open`);
  });

  test.each(['Have', 'Owned', 'Collected'])('“%s” may be a count', async (heading) => {
    expect(await briefOf(withColumn(heading, '3', '1'))).toEqual([toad(3), newt()]);
  });

  test('a card may be called Wanted or Missing', async () => {
    for (const text of ['Name,Qty\nWanted,1\nMissing,1', '1 Wanted\nMissing'])
      expect((await price(site, text)).totals.cents).toBe(20);
  });

  test.each(['Sold:', '// Missing', 'Wishlist'])('what follows “%s” is excluded', async (line) => {
    for (const text of ['', 'Name,Set,Number\n'])
      expect(await briefOf(`${text}Newt,Marsh,12/64\n${line}\nToad,Marsh,20/64`)).toEqual([
        newt(),
        toad(1, X),
      ]);
  });
});

describe('columns of numbers', () => {
  test('a count under an unknown heading is read, with a note', async () => {
    const { brief, lines } = await price(site, withColumn('Stk', '6', '1'));
    expect(brief).toEqual([toad(6, A), newt(1, A)]);
    expect(lines[0]?.notes).toEqual(['“6” under “Stk” is taken for the quantity.']);
  });

  test('of two that may be the count, neither is read, and the rows say so', async () => {
    const { brief, lines } = await price(site, withColumn('Stk,Fach', '2,3', '1,4'));
    expect(brief).toEqual([toad(1, A), newt(1, A)]);
    expect(lines[0]?.notes).toContain('“2” under “Stk” was not read.');
  });

  test('headings may be run together', async () => {
    const { brief, columns } = await price(
      site,
      'cardname,cardq,cardrarity,card_edition,cardset,cardcode,cardid\nBog Wyrm,3,Secret Rare,1st Edition,Bog Duel,BOG-EN015,11111111',
    );
    expect(brief).toEqual([[3, '321', 900, M]]);
    expect(columns?.map(({ type }) => type).join()).toBe(
      'name,quantity,rarity,edition,set,number,passcode',
    );
    expect(await briefOf('name,number,totalqty,foilqty\nBog Rats,41,5,2')).toEqual([
      [3, '351', 90, M],
      [2, '351', 180, M],
    ]);
  });

  test.each([
    ['no sets', ['', '', ''], 'ignore'],
    ['many sets', ['Marsh', 'Ikoria', 'Kaldheim'], 'ignore'],
    ['one set', ['Marsh', 'Marsh', 'Marsh'], 'number'],
  ])('1, 2, 3 down rows of %s', async (_, sets, type) => {
    const rows = sets.map((set, at) => `${at + 1},Toad,${set}`);
    const { columns } = await price(site, ['Number,Name,Set', ...rows].join('\n'));
    expect(columns?.[0]?.type).toBe(type);
  });
});

describe('a table without a known header', () => {
  test.each([
    'Toad,Marsh,20/64,2\nNewt,Marsh,12/64,3',
    'Toad, Marsh, 20/64, 2\nNewt, Marsh, 12/64, 3',
    'Marsh\t20\tToad\t2\nMarsh\t12\tNewt\t3',
    '"Toad";"20/64";"2"\n"Newt";"12/64";"3"',
    'sep=;\nToad;Marsh;20/64;2\nNewt;Marsh;12/64;3',
    'Toad,Marsh,20/64,"a\ngift",2\nNewt,Marsh,12/64,,3',
    'Toad,Marsh,2\nNewt,Marsh,3',
    'Toad,Marsh,20/64,2,Normal,Owned\nNewt,Marsh,12/64,3,Holo,Owned',
    'Kort;Serie;Antal\nToad;Marsh;2\nNewt;Marsh;3',
  ])('%j', async (text) => {
    expect(await briefOf(text)).toEqual([toad(2, A), newt(3, A)]);
  });

  test('says that its ticks were not read', async () => {
    const text = 'Toad,Marsh,20/64,TRUE\nNewt,Marsh,12/64,FALSE';
    expect(await briefOf(text)).toEqual([toad(1, A), newt(1, A)]);
  });

  test('notes one odd cell among its counts', async () => {
    const text = 'Toad,20/64,some\nToad,20/64,2\nNewt,12/64,3';
    expect(await briefOf(text)).toEqual([toad(1, A), toad(2, A), newt(3, A)]);
  });

  test('keeps a first row that has no number', async () => {
    expect(await cardsOf('Toad,Marsh,\nNewt,Marsh,12/64')).toEqual([
      [1, '304'],
      [1, '301'],
    ]);
  });

  test.each([
    ['4,Ice Tunnel', 4, '120'],
    ['Yorion, Sky Nomad', 1, '110'],
    ['Yorion, Sky Nomad,2', 2, '110'],
    ['Yorion, Sky Nomad,IKO,232,2', 2, '110'],
    ['4\tLightning Bolt\tM11\t149', 4, '100'],
    ['Lightning Bolt,M11,149', 1, '100'],
  ])('%j', async (text, count, id) => {
    expect(await cardsOf(text)).toEqual([[count, id]]);
  });
});

describe('quotation marks', () => {
  test.each([
    ['a stray one', '"old', '"a gift"'],
    ['one that is never closed', '"mint', 'fine'],
    ['a note of several lines', '"a gift,\nfrom Sam, Al, Jo, and ""Bo"""', '"one\ntwo"'],
  ])('%s loses no row', async (_, first, second) => {
    expect(await briefOf(withColumn('Notes', first, second))).toEqual([toad(), newt()]);
  });

  test('two stray ones that enclose rows are refused with the line', async () => {
    expect(await readList(withColumn('Notes', '"mint', 'played"'))).toMatchObject({
      message: expect.stringMatching(/^Line 2 opens a quotation mark/),
    });
  });

  test('a name keeps marks that were not doubled', async () => {
    const { lines } = await price(site, 'Name,Qty,Notes\n""A" Cell Pond",6,"old"');
    expect(lines).toMatchObject([{ text: '"A" Cell Pond', quantity: 6, card: { id: '403' } }]);
  });
});

describe('code pages', () => {
  const file = (hex: string) =>
    Buffer.concat([Buffer.from('2 Toad 20/64\n1 '), Buffer.from(hex, 'hex')]);

  test.each([
    ['Windows-1251', 'cceeebede8ff', 'Молния'],
    ['Shift_JIS', '8373834a836083858345', 'ピカチュウ'],
    ['GBK', 'c5e7bbf0c1fac9c1b5e7', '喷火龙闪电'],
    ['Big5', 'a5d6a564a543', '皮卡丘'],
    ['EUC-KR', 'b8aec0dab8f9', '리자몽'],
  ])('a short file in %s is read, with a note', async (name, hex, text) => {
    const { brief, lines } = await price(site, file(hex));
    expect([brief[0], lines[1]?.text]).toEqual([toad(2), text]);
    expect(lines[1]?.notes.join()).toContain(`read as ${name}`);
  });

  test.each(['Flabébé', '«été» à Noël', 'informações', 'Größe süß', '£5 ×2'])(
    '“%s” stays Western',
    async (text) => {
      const { lines } = await price(site, Buffer.from(`1 ${text} Qq`, 'latin1'));
      expect(lines[0]?.text).toBe(`${text} Qq`);
    },
  );

  test('one that fits none is refused with the remedy', async () => {
    expect(await readList(file('ff80ff81fe'))).toMatchObject({
      message: expect.stringMatching(/code page.*Save it as UTF-8/),
    });
  });
});

describe('typed lines that look like headings', () => {
  test('a card may be named like a section', async () => {
    expect(await cardsOf('24 Lands\n2 Arena\n12 Creature\n1 Hero\nArena cards\nHero')).toEqual([
      [2, '400'],
      [1, '405'],
    ]);
  });

  test('FaBDB lists several cards after a label', async () => {
    const text =
      'Hero: Orla, Fen Warden\nWeapons: Raydn, Duskbane, Reed Crown\nEquipment: Reed Crown, Ice Tunnel';
    expect((await cardsOf(text)).map(([, id]) => id)).toEqual(['313', '404', '312', '312', '120']);
  });
});
