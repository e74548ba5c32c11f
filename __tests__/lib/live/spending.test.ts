import { setTimeout as sleep } from 'node:timers/promises';
import { card, variant } from '@/__tests__/support/cards';
import { stockCard } from '@/__tests__/support/justtcg-stand-in';
import { HOUR, liveSite } from '@/__tests__/support/live';
import { ask, visitor } from '@/__tests__/support/site';
import { visitorOf } from '@/lib/site/visitor';
import { answerCard } from '@/lib/browse/card';
import { exportSearch } from '@/lib/search/export';
import { answerHome } from '@/lib/browse/home';
import { suggest } from '@/lib/search/suggestions';
import { EMPTY_SEARCH } from '@/lib/url/keys';

const someone = (at) => visitor({ address: `198.51.${at >> 8}.${at & 255}` });

test('a search on an empty catalogue shows JustTCG’s cards at once, and a repeat costs nothing', async () => {
  const { site, standIn, restart } = await liveSite();
  const first = await ask(site, 'q=lightning+bolt');
  expect(first).toMatchObject({
    ids: expect.arrayContaining(['920001']),
    delay: null,
    unfetched: null,
  });
  expect(standIn.requests.map(({ path, headers }) => [path, headers['x-api-key']])).toEqual([
    ['/v1/games', standIn.key],
    ['/v1/cards', standIn.key],
  ]);

  for (const url of [
    'q=lightning+bolt',
    'q=Lightning+BOLT&view=table',
    'q=lightning+bolt&sort=price-asc&game=magic-the-gathering',
  ]) {
    expect((await ask(restart(), url, someone(1))).total).toBe(first.total);
  }
  expect(standIn.requests).toHaveLength(2);
});

test('fifty visitors at once share the requests, and all see the cards', async () => {
  const { site, standIn } = await liveSite();
  standIn.delayMs = 100;
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, at) => ask(site, 'q=charizard', someone(at))),
  );
  expect(answers.map(({ ids }) => ids.length)).toEqual(Array(50).fill(20));
  expect(standIn.requests).toHaveLength(2);
});

test('prices are refreshed in one batch after six hours, and the search after a day', async () => {
  const stock = [
    stockCard({ name: 'Moss', price: 1 }),
    stockCard({ name: 'Moss Giant', price: 2 }),
  ];
  const { site, clock, searches, batches } = await liveSite({ stock });
  await ask(site, 'q=moss');
  stock[0].variants[0].price = 7;
  stock.reverse();

  clock.now += 5.9 * HOUR;
  expect((await ask(site, 'q=moss')).cents).toEqual([100, 200]);
  clock.now += 0.2 * HOUR;
  expect((await ask(site, 'q=moss')).cents).toEqual([700, 200]);
  expect([searches().length, batches().map(({ body }) => body.length)]).toEqual([1, [2]]);
  clock.now += 18 * HOUR;
  await ask(site, 'q=moss');
  expect([searches().length, batches().length]).toEqual([2, 1]);
});

test('imported cards on screen are refreshed by id, and misses are remembered', async () => {
  const cards = [card('Moss', { id: '1' }), card('Moss Unknown', { id: '2' })];
  const stock = [stockCard({ name: 'Their Name', tcgplayerId: '1', price: 9 })];
  const { site, standIn } = await liveSite({ cards, stock });
  expect(await ask(site, 'q=moss')).toMatchObject({
    names: ['Moss', 'Moss Unknown'],
    cents: [900, 100],
  });
  await ask(site, 'q=moss&sort=name-desc');
  await ask(site, 'q=moss+unknown');
  expect(standIn.requests.map(({ method }) => method)).toEqual(['GET', 'POST']);
});

test('a repeat costs nothing even when new prices bring other cards on to the page', async () => {
  const cards = Array.from({ length: 60 }, (_, at) =>
    card('Moss', { id: String(at + 1), cents: 10_000 + at }),
  );
  const stock = cards.map(({ id }) => stockCard({ name: 'Other', tcgplayerId: id, price: 1 }));
  const { site, standIn } = await liveSite({ cards, stock });
  await ask(site, 'q=moss');
  await ask(site, 'q=moss');
  expect(standIn.requests).toHaveLength(2);
});

test('a card’s six hours run from its own refresh, not from that of the page it is on', async () => {
  const stock = [
    stockCard({ name: 'Moss Giant', price: 1 }),
    stockCard({ name: 'Moss', price: 2 }),
  ];
  const { site, clock, batches } = await liveSite({ stock });
  await ask(site, 'q=giant');
  clock.now += 5 * HOUR;
  stock[0].name = 'Renamed';
  await ask(site, 'q=moss');
  clock.now += 2 * HOUR;
  await ask(site, 'q=moss');
  expect(batches().map(({ body }) => body.map(({ tcgplayerId }) => tcgplayerId))).toEqual([
    [stock[0].tcgplayerId],
  ]);
});

test('a card’s page fetches its longer history once, and keeps the older one', async () => {
  const old = variant(0, { prices: [[100, 5]] });
  const { site, batches } = await liveSite({
    cards: [card('Charizard', { id: '910001', variants: [old] })],
  });
  await answerCard(site, '910001', visitor());
  const { card: held } = await answerCard(site, '910001', visitor());
  expect(batches().map(({ query }) => query.priceHistoryDuration)).toEqual(['90d']);
  expect(held.variants[0]).toEqual(old);
  expect(held.variants[1].prices.length).toBeGreaterThan(80);
});

test('the games come from JustTCG, and are kept for a day', async () => {
  const { site, standIn, clock } = await liveSite();
  expect((await answerHome(site, visitor())).games.map(({ name }) => name)).toEqual([
    'Magic: The Gathering',
    'Pokémon',
    'Yu-Gi-Oh!',
  ]);
  clock.now += 23 * HOUR;
  await answerHome(site, visitor());
  expect(standIn.requests).toHaveLength(1);
  clock.now += 2 * HOUR;
  await answerHome(site, visitor());
  expect(standIn.requests).toHaveLength(2);
});

test.each([120, 400])('a name requested key by key, %i ms apart, is fetched once', async (gap) => {
  const name = 'lightning helix';
  const { site, standIn } = await liveSite({
    stock: [stockCard({ name: 'Lightning Helix', price: 3 })],
  });
  const answers = [];
  for (let length = 1; length <= name.length; length++) {
    answers.push(ask(site, { q: name.slice(0, length) }));
    await sleep(gap);
  }
  expect((await Promise.all(answers)).at(-1)).toMatchObject({ cents: [300], delay: null });
  expect(standIn.requests.length).toBeLessThanOrEqual(gap === 120 ? 2 : 5);
});

describe('a thin catalogue', () => {
  test('says how many more JustTCG has, and paging fetches them', async () => {
    const { site, searches } = await liveSite();
    expect(await ask(site, 'q=charizard')).toMatchObject({
      total: 20,
      unfetched: { total: 48, held: 20, nextPage: 2 },
    });
    expect(await ask(site, 'q=charizard&page=3')).toMatchObject({ total: 48, unfetched: null });
    expect(searches().map(({ offset }) => offset)).toEqual(['0', '20', '40']);
  });

  test('does not walk to a page that JustTCG does not have', async () => {
    const { site, searches } = await liveSite();
    await ask(site, 'q=charizard&page=999');
    expect(searches()).toHaveLength(1);
  });

  test.each(['game=yugioh', 'set=ember-dawn-yugioh', 'q=game:ygo'])(
    'can be browsed with %s',
    async (url) => {
      const stock = [stockCard({ name: 'Moss', game: 'yugioh' }), stockCard({ name: 'Tide' })];
      expect((await ask((await liveSite({ stock })).site, url)).names).toEqual(['Moss']);
    },
  );

  test('asks for a word before it takes it for a typo', async () => {
    const { site } = await liveSite({
      cards: [card('Golduck')],
      stock: [stockCard({ name: 'Goldeck' })],
    });
    expect(await ask(site, 'q=goldeck')).toMatchObject({ names: ['Goldeck'], corrected: null });
  });
});

test.each([
  ['Ash Blossom & Joyous Spring', [{ q: 'Ash Blossom & Joyous Spring' }]],
  ['+2 Mace', [{ q: '+2 Mace' }]],
  ['100%', [{ q: '100%' }]],
  ['#4', [{ q: '#4' }]],
  ['Boss’s Orders (Ghetsis)', [{ q: "Boss's Orders (Ghetsis)" }]],
  ['charizard 4/102 r:rare -dark price>5 g:pokemon', [{ q: 'charizard', game: 'pokemon' }]],
  ['nami op01-016', [{ q: 'nami' }]],
  ['urzas tower base', [{ q: "Urza's Tower" }]],
  ['Fight or Flight', [{ q: 'Fight or Flight' }, { q: 'Fight' }, { q: 'Flight' }]],
  ['r:rare price>5', []],
])('for %s, only %j goes upstream', async (q, sent) => {
  const { site, searches } = await liveSite({ cards: [card("Urza's Tower")] });
  await ask(site, { q });
  expect(searches().map((query) => ({ q: query.q, game: query.game }))).toEqual(sent);
});

describe('what spends', () => {
  const spends = (headers) => visitorOf(new Headers(headers), () => {}).maySpend;

  test.each([
    'curl/8.5.0',
    'node',
    'python-requests/2.31',
    'Mozilla/5.0 HeadlessChrome/130.0',
    'Mozilla/5.0 (Linux; Android 13; CUBOT X30)',
  ])('%s is a visitor', (agent) => expect(spends({ 'user-agent': agent })).toBe(true));

  test.each([
    ...[
      'Googlebot/2.1',
      'bingbot/2.0',
      'Slackbot-LinkExpanding 1.0',
      'facebookexternalhit/1.1',
      'WhatsApp/2.23',
      'Discordbot/2.0',
      'Baiduspider',
    ].map((agent) => ({ 'user-agent': agent })),
    { 'sec-purpose': 'prefetch;prerender' },
    { purpose: 'prefetch' },
  ])('%j is not', (headers) => expect(spends(headers)).toBe(false));

  test('crawlers, suggestions and exports spend nothing', async () => {
    const { site, standIn } = await liveSite({ cards: [card('Charizard', { id: '910001' })] });
    const crawler = visitor({ maySpend: false });
    expect(await ask(site, 'q=charizard', crawler)).toMatchObject({ total: 1, delay: null });
    await answerCard(site, '910001', crawler);
    await answerHome(site, crawler);
    await suggest(site.catalogue, 'char');
    await exportSearch(site, { ...EMPTY_SEARCH, q: 'charizard' });
    expect(standIn.requests).toEqual([]);
  });

  test('one IPv6 network is one visitor', () => {
    const addressOf = (forwarded) =>
      visitorOf(new Headers({ 'x-forwarded-for': forwarded }), () => {}).address;
    expect(addressOf('203.0.113.9, 2001:db8::1')).toBe(addressOf('2001:db8:0:0:5::2'));
    expect(addressOf('2001:db8:0:1::1')).not.toBe(addressOf('2001:db8::1'));
  });
});

test('a page with nothing to fetch searches only twice, however often others write meanwhile', async () => {
  const { site } = await liveSite();
  const { ids } = await ask(site, 'q=charizard');
  let searches = 0;
  const catalogue = {
    ...site.catalogue,
    async search(selection, window) {
      const results = await site.catalogue.search(selection, window);
      await site.catalogue.store([card(`Heron ${++searches}`)], 'import');
      return results;
    },
  };
  expect((await ask({ ...site, catalogue }, 'q=charizard')).ids).toEqual(ids);
  expect(searches).toBe(2);
});
