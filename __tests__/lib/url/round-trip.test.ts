import fc from 'fast-check';
import { createLoader } from 'nuqs/server';
import { describeSearch } from '@/lib/url/describe';
import { EMPTY_SEARCH, inOrder, tidyText, URL_KEYS } from '@/lib/url/keys';
import { inKeyOrder, searchHref } from '@/lib/url/links';
import { withoutForeignBounds } from '@/lib/url/price-view';
import { readSearch } from '@/lib/url/schema';
import { changeSearch, isHome, searchAt, withoutDefaultSort } from '@/lib/url/search';
import { CONDITIONS, KINDS } from '@/types/card';
import { SORTS, UNIQUES, VIEWS } from '@/types/search';

const paramsOf = (href) => new URL(href, 'http://127.0.0.1').searchParams;
const read = (query) => readSearch(new URLSearchParams(query));

const slugs = fc.array(fc.stringMatching(/^[a-z0-9-]{1,12}$/), { maxLength: 3 }).map(inOrder);
const amount = fc.option(fc.nat(1e9));
const anySearch = fc
  .record(
    {
      q: fc
        .string({
          unit: fc.oneof(
            fc.constantFrom(...'&+%#=?"\' '),
            fc.string({ unit: 'binary', maxLength: 1 }),
          ),
        })
        .map(tidyText),
      verbatim: fc.boolean(),
      game: slugs,
      set: slugs,
      type: slugs,
      color: slugs,
      rarity: slugs,
      printing: slugs,
      condition: fc.subarray([...CONDITIONS]).map(inOrder),
      language: slugs,
      kind: fc.subarray([...KINDS]).map(inOrder),
      binder: slugs,
      shares: fc.constantFrom(EMPTY_SEARCH.shares, '90,80,70,60'),
      path: fc.constantFrom(undefined, '/collection'),
      min: amount,
      max: amount,
      sort: fc.option(fc.constantFrom(...SORTS)),
      unique: fc.constantFrom(...UNIQUES),
      view: fc.constantFrom(...VIEWS),
      currency: fc.constantFrom(null, 'EUR', 'JPY'),
      market: fc.constantFrom('tcgplayer', 'cardmarket'),
      page: fc.integer({ min: 1, max: 9999 }),
    },
    { noNullPrototype: true },
  )
  .map((search) => searchAt(search, search.path));

test('any search survives its link, on the server and in the browser', () => {
  fc.assert(
    fc.property(anySearch, (search) => {
      const params = paramsOf(searchHref(search));
      expect(readSearch(params, search.path)).toEqual({
        search: withoutDefaultSort(search),
        ignored: [],
      });
      expect(searchAt(createLoader(URL_KEYS)(params), search.path)).toEqual(
        withoutDefaultSort(search),
      );
    }),
    { seed: 7, numRuns: 1000 },
  );
});

test('the server and the browser read any URL alike, and its canonical link is stable', () => {
  const value = fc.oneof(
    fc.string(),
    fc.constantFrom('', ' ', '2', 'NM', '$1,50', 'table', 'newest', '-1'),
  );
  const anyUrl = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EMPTY_SEARCH), 'other'), value));
  fc.assert(
    fc.property(anyUrl, (pairs) => {
      const { search } = read(pairs);
      const params = new URLSearchParams(pairs);
      const inBrowser = createLoader(URL_KEYS)(params);
      expect(
        searchAt(withoutForeignBounds(inBrowser, (key) => params.get(key)).search, undefined),
      ).toEqual(search);
      expect(searchHref(readSearch(paramsOf(searchHref(search))).search)).toBe(searchHref(search));
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('a link has a fixed order, and no default or empty value', () => {
  const { search } = read(
    'page=1&max=1,000&view=grid&rarity=b&game=&rarity=A&rarity=b&sort=relevance&q=+mew+&min=$1,5&utm=x',
  );
  expect(searchHref(search)).toBe('/?q=mew&rarity=a&rarity=b&min=1.50&max=1000');
});

test.each([
  'page=0',
  'page=-3',
  'page=2abc',
  'page=1e99',
  'min=Infinity',
  'max=-1',
  'sort=up',
  'condition=x',
  'set=<b>',
])('%s falls back alone, and is named', (bad) => {
  expect(read(`q=mew&condition=nm&${bad}`)).toEqual({
    search: { ...EMPTY_SEARCH, q: 'mew', condition: ['nm'] },
    ignored: [{ text: bad, reason: expect.stringContaining('it must be') }],
  });
});

test('a text of over 300 characters is ignored, and said to be', () => {
  expect(read(`q=${'a'.repeat(301)}`)).toMatchObject({
    search: { q: '' },
    ignored: [{ reason: 'it must be 300 characters at most' }],
  });
});

test('a change starts at page 1 again, but for a change of view', () => {
  const search = { ...EMPTY_SEARCH, q: 'mew', page: 5 };
  expect(
    [{ q: 'mewtwo' }, { sort: 'newest' }, { view: 'table' }].map(
      (change) => changeSearch(search, change).page,
    ),
  ).toEqual([1, 1, 5]);
});

test('paging through all cards never ends on the home page', () => {
  const second = changeSearch(read('sort=price-desc').search, { page: 2 });
  expect(searchHref(second)).toBe('/?page=2');
  expect(isHome(changeSearch(second, { page: 1 }))).toBe(false);
});

test('unknown keys stay in the address bar, after the known ones', () => {
  expect(inKeyOrder(new URLSearchParams('utm=x&page=2&q=mew')).toString()).toBe(
    'q=mew&page=2&utm=x',
  );
});

test('a title explains the search', () => {
  const { search } = read('q=charizard&game=pokemon&max=50');
  expect(describeSearch(search, () => 'Pokémon')).toBe('charizard · Pokémon · under $50');
});
