import fc from 'fast-check';
import { listParams } from '@/lib/saved/lists';
import { identityOf, openedIn, readSearchQuery, savedQuery } from '@/lib/saved/query';
import { readSearch } from '@/lib/url/schema';

test.each([
  'https://elsewhere.example/?q=mew',
  '//elsewhere.example',
  'javascript:alert(1)',
  '/export.csv?q=mew',
  'q=mew&__proto__=x',
  'q=mew&max=cheap',
  'view=table',
  '',
])('%j is not taken for a search', (query) => {
  expect(readSearchQuery(query)).toBeNull();
});

test('a later page of all cards is saved as all cards, not as the home page', () => {
  expect(readSearchQuery('page=3')).toBe('sort=price-desc');
});

test('any text is saved as a link to a search for that text on this site', () => {
  const texts = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.webUrl());
  fc.assert(
    fc.property(texts, (q) => {
      const { search } = readSearch({ q, game: 'pokemon' });
      const url = new URL(`/?${readSearchQuery(savedQuery(search))}`, 'http://127.0.0.1');
      expect(url.origin + url.pathname).toBe('http://127.0.0.1/');
      expect(readSearch(url.searchParams).search).toEqual(search);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['q=mew', 'EUR'],
  ['q=mew&currency=gbp', 'EUR'],
  ['q=mew&max=5', null],
  ['q=mew+under+5&currency=gbp', 'GBP'],
  ['q=mew+price<5', null],
])(
  'from a page in euros, the saved search %s opens in %s and is still itself',
  (query, currency) => {
    expect(openedIn(query, 'EUR').currency).toBe(currency);
    const inEuros = query.replace(/&currency=gbp|$/, '&currency=eur');
    expect(identityOf(inEuros) === identityOf(query)).toBe(currency === 'EUR');
  },
);

test('a saved list opens with its content first, all its choices, and no other key', () => {
  const choices =
    'game=mtg&name=0123456789%3AMew&pick=0123456789%3A4&sheet=Box&column=2%3Aquantity';
  expect(
    String(listParams(`market=cardmarket&${choices}&action=x&file-name=a.csv&packed=H4`, 'GBP')),
  ).toBe(`packed=H4&file-name=a.csv&${choices}&market=cardmarket&currency=gbp`);
});
