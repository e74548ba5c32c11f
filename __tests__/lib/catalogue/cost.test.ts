import { isCostly } from '@/lib/catalogue/cost';
import { knowing } from '@/__tests__/support/site';
import { parseQuery } from '@/lib/query/parse';
import { selectionOf } from '@/lib/search/selection';
import { EMPTY_SEARCH } from '@/lib/url/keys';

test.each([
  ['pikachu', false],
  ['pikachu or raichu', false],
  ['(mewtwo or mew) is:foil price<5', false],
  ['charizard -dark', false],
  ['s', true],
  ['a or e', true],
  ['dragon -a', true],
  ['pikachu or is:foil', true],
  ['-dragon', true],
  ['dragon '.repeat(13), true],
])('"%s" is costly: %s', (q, expected) => {
  expect(isCostly(selectionOf({ ...EMPTY_SEARCH, q }, parseQuery(q, knowing())))).toBe(expected);
});
