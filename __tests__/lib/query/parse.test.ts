import fc from 'fast-check';
import { anySearchText } from '@/__tests__/support/texts';
import { OPERATORS, PLAIN_FORMS } from '@/lib/query/forms';
import { KEYWORDS } from '@/lib/query/keywords';
import { knowing } from '@/__tests__/support/site';
import { lookalikeSignature } from '@/lib/query/lookalikes';
import { LIMITS, parseQuery } from '@/lib/query/parse';
import { termsOf } from '@/lib/query/tree';

const parse = (text) => parseQuery(text, knowing());
const words = (text) => ({ type: 'words', text });

test('or binds more loosely than a space, and brackets group', () => {
  expect(parse('dark magician OR mew').query).toEqual({
    type: 'or',
    parts: [words('dark magician'), words('mew')],
  });
  expect(parse('(a or b) -R:Rare').query).toEqual({
    type: 'and',
    parts: [
      { type: 'or', parts: [words('a'), words('b')] },
      { type: 'not', part: { type: 'facet', facet: 'rarity', text: 'Rare' } },
    ],
  });
});

test.each([
  ['usd>=$1,000', 'price', '>=', 100_000],
  ['price < 1,50', 'price', '<', 150],
  ['PRICE:5', 'price', '=', 500],
  ['price:>5', 'price', '>', 500],
  ['year<=1999', 'year', '<=', 1999],
  ['change<-12.5%', 'change', '<', -12.5],
])('%s is a comparison', (text, measure, comparison, value) => {
  const unit = text.startsWith('usd') ? 'USD' : undefined;
  expect(parse(text).query).toEqual({ type: 'compare', measure, comparison, value, unit });
});

test.each([
  ['mew price>', 'price>', /needs an amount/],
  ['mew price>abc', 'price>abc', /needs an amount/],
  ['mew set:', 'set:', /code or name/],
  ['mew zz:creature', 'zz:creature', /not a keyword/],
  ['mew is:shiny', 'is:shiny', /one of foil/],
  ['mew condition:nice', 'condition:nice', /one of sealed/],
  ['mew set>evs', 'set>evs', /takes a colon/],
  ['mew or', 'or', /each side/],
  ['mew)', ')', /no bracket/],
  ['mew ""', '""', /no words/],
])('%s searches for mew and says what it ignored', (text, part, reason) => {
  expect(parse(text)).toMatchObject({
    query: words('mew'),
    ignored: [{ text: part, reason: expect.stringMatching(reason) }],
  });
});

test.each([
  'Premium Booster -The Best-',
  'Premium Booster -The Best- Vol. 2 Nami',
  'Starter Deck -Red-',
  '-Anti-Magic Édition- Nami',
])('%s has a subtitle between dashes, and excludes nothing', (text) => {
  expect(parse(text).query).toEqual(words(text));
});

test.each([
  ['dragon -red blue-eyes', 1],
  ['dragon -blue-eyes', 1],
  ['dragon -red -white-', 1],
  ['dragon -red set:lob-', 1],
  ['dragon -red -white - 4', 2],
])('%s still excludes', (text, count) => {
  expect(parse(text).query.parts.filter(({ type }) => type === 'not')).toHaveLength(count);
});

test('a name with a subtitle is found while it is half typed', () => {
  const signature = lookalikeSignature('Ace -Fire Fist-');
  // Catalogues have stored it in this form.
  expect(signature).toBe('ace - fire fist');
  expect(parseQuery('Ace -Fire F', knowing([signature])).query).toEqual(words('Ace - Fire F'));
});

test('an open quote or bracket runs to the end', () => {
  expect(parse('“dark mag').query).toEqual({ type: 'phrase', text: 'dark mag' });
  expect(parse('(mew or ho').query.parts).toHaveLength(2);
});

test('terms past the limit are ignored by name', () => {
  const { query, ignored } = parse(Array.from({ length: 18 }, (_, at) => `w${at}`).join(' or '));
  expect(query.parts).toHaveLength(LIMITS.terms);
  expect(ignored).toEqual([
    { text: 'w16 w17', reason: expect.stringContaining('16 terms at most') },
  ]);
});

test('every example on the syntax page parses with nothing ignored', () => {
  const examples = [...KEYWORDS, ...OPERATORS, ...PLAIN_FORMS].flatMap((entry) => entry.examples);
  expect(examples.flatMap((text) => parse(text).ignored)).toEqual([]);
});

test('no text makes the parser throw or pass its limit', () => {
  fc.assert(
    fc.property(anySearchText, (text) => {
      const { query } = parseQuery(
        text,
        knowing(['fight or flight', 's p little knight', '_____']),
      );
      expect(query ? termsOf(query).length : 0).toBeLessThanOrEqual(LIMITS.terms);
    }),
    { seed: 5, numRuns: 5000 },
  );
});
