import fc from 'fast-check';
import { formatCount } from '@/lib/format/counts';
import { csvText } from '@/lib/format/csv';
import { formatAge, formatDay, readIsoDay } from '@/lib/format/days';
import { formatMoney, readAmount } from '@/lib/format/money';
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
  '€5$',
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

test('counts, money and days read as they do in American English', () => {
  const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), fc.nat(40_000), (amount, day) => {
      expect(formatCount(amount)).toBe(amount.toLocaleString('en-US'));
      expect(formatMoney(amount)).toBe(dollars.format(amount / 100));
      expect(formatDay(day)).toBe(dates.format(day * 86_400_000));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
