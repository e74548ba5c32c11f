import { choiceFields, listHref, readListView } from '@/lib/url/list';

const read = (query) => readListView(new URLSearchParams(query));
const canonical = (query) => listHref('', read(query));

const CHOICES =
  'game=mtg&name=0123456789%3AMew&pick=0123456789%3A4%2Ffoil&sheet=Box&column=2%3Aquantity&paid_currency=gbp';
const LINK = `upload=ab12&${CHOICES}&sort=value&show=assumed&page=2&choose=3.1&find=Alpha&range=1m&currency=eur&market=cardmarket`;

test('a list’s link has its keys in a fixed order', () => {
  expect(canonical(LINK.split('&').reverse().join('&'))).toBe(`/list?${LINK}`);
});

test('a saved list keeps the keys that decide its worth, and no others', () => {
  expect(String(new URLSearchParams(choiceFields(read(LINK))))).toBe(
    `${CHOICES}&market=cardmarket`,
  );
});

test.each([
  ['page=2&page=3', '?page=3'],
  ['show=assumed&show=all', ''],
  ['game=mtg&game=', ''],
  ['game=+MTG+&sheet=+Box+', '?game=mtg&sheet=Box'],
  ['pick=0123456789:1&pick=x&pick=0123456789:2', '?pick=0123456789%3A2'],
  ['column=2:quantity&column=auto', ''],
  ['column=&column=Have:+QUANTITY&column=3:x', '?column=Have%3Aquantity'],
  ['find=Alpha', ''],
  ['page=0&sort=up&choose=x&range=2y&currency=euro&market=ebay', ''],
  ['page=1&sort=line&market=tcgplayer', ''],
])('%s has the link /list%s', (query, link) => {
  expect(canonical(query)).toBe(`/list${link}`);
});
