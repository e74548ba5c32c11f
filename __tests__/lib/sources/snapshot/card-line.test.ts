import { describeProblem } from '@/lib/sources/snapshot';
import { MAX_CENTS } from '@/types/card';
import { cardLine, HEADER, readAll, saved } from './files';

const read = (fields: object) => readAll(saved(`${HEADER}\n${cardLine(fields)}\n`));
const withVariant = (fields: object) => ({
  variants: [{ printing: 'Foil', source: 'tcgplayer', prices: [], ...fields }],
});
const withPoint = (point: unknown) => withVariant({ prices: [['1970-01-02', 5], point] });

const BARE = {
  id: '1',
  game: 'pokemon',
  name: 'Emberfox',
  set: { name: 'Dawn', code: null, released: null },
  number: null,
  rarity: null,
  kind: null,
  ids: {},
  variants: [],
};

test.each([
  ['only the required fields', {}],
  ['blank fields', { set: { name: 'Dawn', code: '', released: ' ' }, number: '', rarity: '' }],
  ['null fields', { number: null, kind: null, ids: null, variants: null, gameName: null }],
  ['unknown fields', { artist: 'Ann', format: 'standard', ids: { cardmarket: '9' } }],
  ['a number for an id and capitals in its game', { id: 1, game: 'Pokemon' }],
  ['terminal colours', { name: '\u001b[1;32mEmberfox\u001b[0m' }],
  ['control characters and outer spaces', { id: ' 1 ', name: ' Ember\u0000fox\u001b\n' }],
])('a card with %s reads as the plain card', async (_, fields) => {
  expect(await read(fields)).toEqual({ cards: [BARE], problems: [] });
});

test('a kind is read in any case', async () => {
  expect((await read({ kind: 'SEALED' })).cards[0].kind).toBe('sealed');
});

test('a price from the future is refused by its line, and the card keeps its other prices', async () => {
  const asking = { day: '2062-01-05', low: 9 };
  const prices = [
    ['1970-01-02', 5],
    ['2062-01-05', 7],
  ];
  const { cards, problems } = await read(withVariant({ prices, asking }));
  expect(problems).toEqual([
    expect.stringMatching(/^2: variants\[0\]: the day 2062-01-05 is in the future/),
  ]);
  expect(cards[0].variants).toEqual([expect.objectContaining({ prices: [[1, 5]] })]);
  expect(cards[0].variants[0].asking).toBeUndefined();
});

test.each([
  [{ day: 'soon', low: 9 }, 'asking.day: the day "soon" is no date'],
  [{ day: '2020-01-01', low: 1.5 }, 'asking.low: should be a whole number of cents'],
  [{ day: '2020-01-01', low: 0 }, 'asking.low: should be above 0'],
])('the asking price %j is refused', async (asking, message) => {
  expect((await read(withVariant({ asking }))).problems).toEqual([
    expect.stringContaining(message),
  ]);
});

test('a line break in a name still parts its words', async () => {
  expect((await read({ name: 'Ember\r\nFox' })).cards[0]?.name).toBe('Ember Fox');
});

test('collector numbers and ids written as numbers become text', async () => {
  const { cards } = await read({ number: 0, ids: { tcgplayer: 77 } });
  expect(cards).toEqual([{ ...BARE, number: '0', ids: { tcgplayer: '77' } }]);
});

test.each([
  ['NM', 'nm'],
  ['lightly PLAYED', 'lp'],
  ['Damaged', 'dmg'],
  ['', null],
  [undefined, null],
])('the condition %j reads as %j, in English by default', async (written, condition) => {
  expect((await read(withVariant({ condition: written }))).cards[0]?.variants).toEqual([
    { printing: 'Foil', condition, language: 'English', source: 'tcgplayer', prices: [] },
  ]);
});

test('prices come oldest first, a repeated day keeps its last, and null is zero', async () => {
  const prices = [
    ['1970-01-11', 7],
    ['1970-01-01', null],
    ['1970-01-11', MAX_CENTS],
    ['1970-01-03', 0],
  ];
  const { cards } = await read(withVariant({ prices }));
  expect(cards[0]?.variants[0]?.prices).toEqual([
    [0, 0],
    [2, 0],
    [10, MAX_CENTS],
  ]);
});

test.each([
  [{ id: undefined }, 'id: is missing'],
  [{ id: '' }, 'id: is blank'],
  [{ id: 1.5 }, 'id: should be text, not 1.5'],
  [{ id: 'a/b' }, 'id: "a/b" cannot be part of a URL; use a-z, 0-9, "-" and "_"'],
  [{ id: '..' }, 'id: ".." cannot be part of a URL; use a-z, 0-9, "-" and "_"'],
  [{ game: 'one piece' }, 'game: "one piece" is no game id, such as "magic-the-gathering"'],
  [{ name: ' \u0000', set: {} }, 'name: is blank; set.name: is missing'],
  [{ name: 'x'.repeat(501) }, 'name: is longer than 500 characters'],
  [{ set: 'Dawn' }, 'set: should be an object, not "Dawn"'],
  [
    { set: { name: 'Dawn', released: '2023-02-29' } },
    'set.released: the day "2023-02-29" is no date (YYYY-MM-DD)',
  ],
  [{ kind: 'box' }, 'kind: "box" is neither single nor sealed'],
  [withVariant({ prices: undefined }), 'variants[0].prices: is missing'],
  [
    withVariant({ condition: 'Mint' }),
    'variants[0].condition: "Mint" is none of Sealed, Near Mint, Lightly Played, Moderately Played, Heavily Played, Damaged',
  ],
])('bad card %# is refused with its field named', async (fields, message) => {
  expect(await read(fields)).toEqual({ cards: [], problems: [`2: ${message}`] });
});

test.each([
  [['2024-13-01', 5], 'the day "2024-13-01" is no date (YYYY-MM-DD)'],
  [['2024-01-01', -5], 'the price -5 is negative'],
  [['2024-01-01', 1.5], 'the price 1.5 is no whole number of cents (write $1.50 as 150)'],
  [['2024-01-01', '15'], 'the price "15" is no whole number of cents (write $1.50 as 150)'],
  [['2024-01-01', MAX_CENTS + 1], 'the price 2000000001 is over the limit of 2000000000 cents'],
  [['2024-01-01'], 'should be a day and cents, as in ["2024-02-15",37552]'],
])('the price point %j is refused with its place named', async (point, message) => {
  expect((await read(withPoint(point))).problems).toEqual([`2: variants[0].prices[1]: ${message}`]);
});

test('a problem is printed with its file, and its line if it has one', () => {
  expect(describeProblem({ file: 'a.gz', line: 12, message: 'bad' })).toBe('a.gz:12: bad');
  expect(describeProblem({ file: 'a.gz', line: null, message: 'bad' })).toBe('a.gz: bad');
});
