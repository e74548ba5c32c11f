import { csvText } from '@/lib/format/csv';
import { formatAge, readIsoDay } from '@/lib/format/days';
import { readAmount } from '@/lib/format/money';
import { setSlug, slug } from '@/lib/format/slug';

test.each([
  ['$5', 500],
  ['5$', 500],
  [' US$ 5 ', 500],
  ['1,50', 150],
  ['1,5', 150],
  ['1,000', 100_000],
  ['1,000.50', 100_050],
  ['1.000,50', 100_050],
  ['1 000', 100_000],
  ['.5', 50],
  ['5.', 500],
  ['4.35', 435],
  ['19.99', 1999],
  ['0', 0],
  ['５', 500],
])('the amount %s is %i cents', (text, cents) => expect(readAmount(text)).toBe(cents));

test.each([
  '',
  '$',
  'abc',
  '-1',
  '1e3',
  'Infinity',
  '0x10',
  '1,2,3',
  '0,500',
  '€5',
  '9'.repeat(30),
])('%j is no amount', (text) => {
  expect(readAmount(text)).toBeNull();
});

test('slugs follow the contract', () => {
  expect(slug(' Prismatic Collector’s Rare! ')).toBe('prismatic-collectors-rare');
  expect(setSlug('Pokémon GO', 'pokemon')).toBe('pokemon-go-pokemon');
});

test('only real dates are days', () => {
  expect(['1970-01-02', '2025-02-30', '2025-1-1'].map(readIsoDay)).toEqual([1, null, null]);
});

test('ages read naturally', () => {
  expect([0, 1, 59, 60, 800].map((days) => formatAge(1000 - days, 1000))).toEqual([
    'today',
    'yesterday',
    '59 days ago',
    '2 months ago',
    '2 years ago',
  ]);
});

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(csvText([['+2 Mace', '=1+1', '@x', '\t-x', 'a, "b"', '-3.50', -2]])).toBe(
    `'+2 Mace,'=1+1,'@x,'\t-x,"a, ""b""",-3.50,-2\r\n`,
  );
});
