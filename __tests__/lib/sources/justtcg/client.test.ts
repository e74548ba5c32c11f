import { expect, test } from '@jest/globals';
import { stockCard, stockVariant } from '@/__tests__/support/justtcg-stand-in';
import { readIsoDay } from '@/lib/format/days';
import { createJustTcg, type CardQuery } from '@/lib/sources/justtcg';
import { clientServed, KEY, valueOf, withStandIn } from './servers';

test('the games arrive with what is left of the allowance', async () => {
  const { standIn, client } = await withStandIn();
  Object.assign(standIn.used, { day: 7, month: 70 });
  expect(await client.games()).toEqual({
    ok: true,
    value: [
      { id: 'pokemon', name: 'Pokemon' },
      { id: 'magic-the-gathering', name: 'Magic: The Gathering' },
      { id: 'yugioh', name: 'YuGiOh' },
    ],
    usage: {
      plan: 'Free Tier',
      minuteLimit: 10,
      dayLimit: 100,
      dayUsed: 7,
      monthLimit: 1000,
      monthUsed: 70,
    },
  });
});

test('a search is one request, with the key in its header and nowhere else', async () => {
  const { standIn, client } = await withStandIn();
  const query = { text: ' char ', game: 'pokemon', set: 'ember-dawn-pokemon', minCents: 150 };
  await client.search({ ...query, order: 'losers' }, []);
  expect(standIn.requests.map(({ query }) => query)).toEqual([
    {
      q: 'char',
      game: 'pokemon',
      set: 'ember-dawn-pokemon',
      min_price: '1.50',
      orderBy: '7d',
      order: 'asc',
      limit: '20',
      offset: '0',
      include_null_prices: 'true',
      include_statistics: '7d',
      priceHistoryDuration: '30d',
    },
  ]);
  expect(standIn.requests[0]?.headers['x-api-key']).toBe(KEY);
  expect(JSON.stringify(standIn.requests).split(KEY)).toHaveLength(2);
});

test('a slash after the address and white space around the key do no harm', async () => {
  const { standIn } = await withStandIn();
  const client = createJustTcg({ baseUrl: `${standIn.url}/`, apiKey: ` ${KEY}\n` });
  expect(valueOf(await client.games())).toHaveLength(3);
});

test.each(['Ash Blossom & Joyous Spring', '+2 Mace', "Urza's Saga", 'Fire // Ice', 'Flabébé'])(
  '%s is found by its name',
  async (text) => {
    const { client } = await withStandIn();
    const { cards } = valueOf(await client.search({ text }, []));
    expect(new Set(cards.map(({ name }) => name))).toEqual(new Set([text]));
  },
);

test('paging brings every match once', async () => {
  const { client } = await withStandIn();
  const pages = [];
  for (const offset of [0, 20, 40]) {
    pages.push(valueOf(await client.search({ text: 'charizard', offset }, [])));
  }
  expect(pages).toMatchObject([
    { total: 48, received: 20, hasMore: true },
    { total: 48, received: 20, hasMore: true },
    { total: 48, received: 8, hasMore: false },
  ]);
  expect(new Set(pages.flatMap(({ cards }) => cards.map(({ id }) => id))).size).toBe(48);
});

test('an empty page is the last, whatever it claims', async () => {
  const client = await clientServed({ data: [], meta: { total: 90, hasMore: true } });
  expect(valueOf(await client.search({ text: 'a' }, [])).hasMore).toBe(false);
});

test.each<[CardQuery['order'], string]>([
  ['price-desc', 'CBA'],
  ['price-asc', 'ABC'],
  ['gainers', 'BAC'],
  ['losers', 'CAB'],
])('the order %s gives %s', async (order, expected) => {
  const cards = Object.entries({ A: 0, B: 30, C: -30 }).map(([name, priceChange7d], index) =>
    stockCard({ name, variants: [stockVariant({ price: index + 1, priceChange7d })] }),
  );
  const { client } = await withStandIn({ cards });
  const page = valueOf(await client.search({ game: 'pokemon', order }, []));
  expect(page.cards.map(({ name }) => name).join('')).toBe(expected);
});

test('sets come newest first, a page at a time', async () => {
  const cards = Array.from({ length: 21 }, (_, n) => stockCard({ name: 'A', set_name: `S${n}` }));
  const { client } = await withStandIn({ cards });
  expect(valueOf(await client.sets('pokemon'))).toMatchObject({ hasMore: true, received: 20 });
  expect(valueOf(await client.sets('pokemon', 20))).toEqual({
    sets: [{ name: 'S0', code: null, released: readIsoDay('2020-01-01'), justtcgId: 's0-pokemon' }],
    hasMore: false,
    received: 1,
  });
});

test('one batch finds cards by either id, unpriced ones too, and leaves out the unknown', async () => {
  const { standIn, client } = await withStandIn();
  const justtcg = standIn.cards.find(({ name }) => name === 'Snorlax')?.uuid;
  const ids = [{ tcgplayer: '940003', justtcg: 'outdated' }, { tcgplayer: '1' }, { justtcg }, {}];
  const cards = valueOf(await client.lookUp(ids, []));
  expect(cards.map(({ id }) => id)).toEqual(['940003', `justtcg-${justtcg}`]);
  expect(standIn.requests).toMatchObject([
    {
      method: 'POST',
      body: [{ tcgplayerId: '940003' }, { tcgplayerId: '1' }, { cardId: justtcg }],
    },
  ]);
});

test.each([
  [undefined, 30],
  ['long', 90],
] as const)('a look-up with history %s brings %i days', async (history, days) => {
  const { client } = await withStandIn();
  const [card] = valueOf(await client.lookUp([{ tcgplayer: '910001' }], [], history));
  expect(card?.variants[0]?.prices).toHaveLength(days);
});

test('a batch without a match is an empty list, in either form that it may take', async () => {
  const { standIn, client } = await withStandIn();
  expect(valueOf(await client.lookUp([{ tcgplayer: '1' }], []))).toEqual([]);
  expect(standIn.requests[0]?.status).toBe(404);

  const other = await clientServed({ data: [], error: 'No card', code: 'NOT_FOUND' });
  expect(valueOf(await other.lookUp([{ tcgplayer: '1' }], []))).toEqual([]);
});

test('a batch with nothing to look up spends nothing', async () => {
  const { standIn, client } = await withStandIn();
  expect(valueOf(await client.lookUp([{ scryfall: 'x' }], []))).toEqual([]);
  expect(standIn.requests).toEqual([]);
});
