import { afterEach, expect, jest, test } from '@jest/globals';
import { JustTCG } from 'justtcg-js';
import { KEY, withStandIn } from './servers';

const REAL_BASE = 'https://api.justtcg.com/v1';
const realFetch = globalThis.fetch;

afterEach(() => void jest.restoreAllMocks());

/** The SDK's host is fixed, so its requests are turned to the stand-in, and any other refused. */
async function withSdk(options?: Parameters<typeof withStandIn>[0]) {
  const { standIn } = await withStandIn(options);
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (address, init) => {
    if (!String(address).startsWith(`${REAL_BASE}/`)) throw new Error(`Refused: ${address}`);
    return realFetch(standIn.url + String(address).slice(REAL_BASE.length), init);
  });
  return { standIn, sdk: new JustTCG({ apiKey: KEY }).v1 };
}

test('the official SDK lists the games and sets of the stand-in', async () => {
  const { sdk } = await withSdk();
  const games = await sdk.games.list();
  expect(games.data.map(({ cards_count }) => cards_count)).toEqual([83, 40, 28]);
  const sets = await sdk.sets.list({ game: 'yugioh' });
  expect(sets.data[0]).toMatchObject({ id: 'clockwork-duel-yugioh', game_id: 'yugioh' });
  expect(sets.usage).toMatchObject({ apiPlan: 'Free Tier', apiDailyRequestsRemaining: 99 });
});

test('it searches, narrows and pages', async () => {
  const { sdk } = await withSdk();
  const found = await sdk.cards.search('charizard', { offset: 40, condition: ['LP'] });
  expect(found.pagination).toEqual({ total: 48, limit: 20, offset: 40, hasMore: false });
  expect(found.data[0]?.variants).toMatchObject([{ condition: 'Lightly Played' }]);
  expect(found.data[0]?.variants[0]?.priceHistory).toHaveLength(7);
  expect((await sdk.cards.search('charizard ember')).data).toEqual([]);
  const dear = await sdk.cards.get({ game: 'Pokemon', min_price: 925 });
  expect(dear.data).toMatchObject([{ name: 'Ember Dawn Booster Box' }]);
});

test('it sees unpriced cards only when it asks for them', async () => {
  const { sdk } = await withSdk();
  expect((await sdk.cards.get({ query: 'ditto' })).data).toEqual([]);
  const { data } = await sdk.cards.get({ query: 'ditto', include_null_prices: true });
  expect(data).toMatchObject([{ variants: [{ price: null, priceStatus: 'unpriced' }] }]);
});

test('it looks up one card and a batch', async () => {
  const { sdk } = await withSdk();
  const one = await sdk.cards.get({ tcgplayerId: '920001' });
  expect(one.data).toMatchObject([{ name: 'Lightning Bolt' }]);
  const batch = await sdk.cards.getByBatch([
    { tcgplayerId: '1' },
    { cardId: one.data[0]?.id, printing: ['Foil'] },
  ]);
  expect(batch.data).toMatchObject([{ name: 'Lightning Bolt', variants: [{ printing: 'Foil' }] }]);
  expect(batch.pagination).toBeUndefined();
});

test('it understands the refusals', async () => {
  const { standIn, sdk } = await withSdk();
  const invalid = { name: 'ValidationError', status: 400, code: 'INVALID_REQUEST' };
  const tooMany = Array.from({ length: 21 }, () => ({ tcgplayerId: '910001' }));
  await expect(sdk.cards.get({ game: 'pokemon', limit: 21 })).rejects.toMatchObject(invalid);
  await expect(sdk.cards.getByBatch(tooMany)).rejects.toMatchObject(invalid);
  await expect(sdk.cards.get({ tcgplayerId: '1' })).rejects.toMatchObject({ status: 404 });
  standIn.key = 'tcg_another';
  await expect(sdk.games.list()).rejects.toMatchObject({ status: 401, code: 'INVALID_API_KEY' });
});

test('a paid plan has larger pages', async () => {
  const { sdk } = await withSdk({ plan: 'starter' });
  expect((await sdk.cards.search('charizard', { limit: 100 })).data).toHaveLength(48);
});

test.each([
  [{ minute: 2 }, 'RATE_LIMIT_EXCEEDED'],
  [{ day: 2 }, 'DAILY_LIMIT_EXCEEDED'],
  [{ month: 2 }, 'REQUEST_LIMIT_EXCEEDED'],
])('on a plan of %j the third request meets %s', async (plan, code) => {
  const { standIn, sdk } = await withSdk({ plan });
  standIn.retryAfter = '12';
  await sdk.games.list();
  await sdk.games.list();
  await expect(sdk.games.list()).rejects.toMatchObject({ status: 429, code, retryAfter: 12 });
  expect(standIn.requests.map(({ status }) => status)).toEqual([200, 200, 429]);
});
