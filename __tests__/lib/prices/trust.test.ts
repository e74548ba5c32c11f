// Prices that were shown, and should not have been.
import { price } from '@/__tests__/lib/lists/fixtures';
import { card, LAST_DAY, SETS, trend, variant } from '@/__tests__/support/cards';
import { ask, siteOf, visitor } from '@/__tests__/support/site';
import { describeTotals } from '@/lib/lists/totals';
import { exportSearch } from '@/lib/search/export';
import { answerHome } from '@/lib/browse/home';
import { statusOf } from '@/lib/site/status';
import { EMPTY_SEARCH } from '@/lib/url/keys';

const ago = (days, cents, facts = {}) =>
  variant(0, { prices: trend(cents * 2, cents, LAST_DAY - days), ...facts });
const NEAR_MINT = { condition: 'nm', source: 'justtcg' };
const priceOf = async (variants, query = '') =>
  (await ask(await siteOf([card('Moss', { variants })]), `q=moss&${query}`)).listings[0].offer
    .price;

test.each([
  [30, 4225],
  [31, 169_999],
])('beside a dearer printing of today, one priced %i days ago gives %i', async (days, cents) => {
  const variants = [ago(days, 4225), ago(0, 169_999, { printing: 'Holofoil' })];
  expect(await priceOf(variants)).toMatchObject({ cents, isCurrent: true });
});

test('an old price is only last seen once another source has said "no price"', async () => {
  expect(await priceOf([ago(60, 900, NEAR_MINT), variant(0)])).toEqual({
    cents: 900,
    day: LAST_DAY - 60,
    isCurrent: false,
    weekChange: null,
  });
});

test.each([
  [1, 900],
  [7, 900],
  [8, 500],
])('a Near Mint price %i days older than the market price gives %i', async (days, cents) => {
  expect((await priceOf([ago(0, 500), ago(days, 900, NEAR_MINT)])).cents).toBe(cents);
});

describe('an asking price', () => {
  const asking = { day: LAST_DAY, low: 500_000, mid: 700_000 };
  const cards = [
    card('Mox', { id: '1', variants: [variant(0, { asking })] }),
    card('Moss', { id: '2' }),
  ];

  test('is shown, but does not sort, filter or count as the price', async () => {
    const site = await siteOf(cards);
    const { listings, cents } = await ask(site, 'sort=price-desc');
    expect([cents, listings[1].offer.asking]).toEqual([[100, null], asking]);
    expect((await ask(site, 'min=2')).total).toBe(0);
    const { csv } = await exportSearch(site, { ...EMPTY_SEARCH, q: 'mox' });
    expect(csv).toContain(',English,,,,tcgplayer,,5000.00');
  });

  test('has a subtotal of its own in a list', async () => {
    const { brief, totals } = await price(await siteOf(cards), '2 Mox\n3 Moss');
    expect(brief).toEqual([
      [2, '1', null, 'unpriced'],
      [3, '2', 300, 'matched'],
    ]);
    expect(describeTotals(totals)).toEqual(
      expect.arrayContaining([
        'Total: $3.00 for 3 cards.',
        'Not in the total: sellers ask $10,000.00 for 2 cards without a market price.',
      ]),
    );
  });
});

describe('a list', () => {
  const cards = [
    card('Drake', {
      id: '1',
      number: '105/112',
      variants: [ago(800, 4225), ago(0, 169_999, { printing: 'Holofoil' })],
    }),
    card('Twister', { id: '2', set: SETS.alpha, variants: [ago(480, 15)] }),
    card('Twister', { id: '3', variants: [ago(0, 600_000)] }),
  ];

  test.each([
    ['Drake', '1', 169_999, 'matched', []],
    [
      'Drake 105/112',
      '1',
      169_999,
      'assumed',
      ['No current non-foil price: the Holofoil price stands in.'],
    ],
    ['Drake 105/112 non-foil', '1', 4225, 'assumed', ['This price was last seen on Apr 21, 2024.']],
    [
      'Twister',
      '3',
      600_000,
      'assumed',
      ['No printing is named, so this is the cheapest ordinary one.'],
    ],
  ])('takes "%s" for card %s at %i', async (line, id, total, status, notes) => {
    const { lines } = await price(await siteOf(cards), line);
    expect(lines).toMatchObject([{ card: { id }, total, status, notes }]);
  });
});

describe('movers and freshness', () => {
  const weekly = (id, cents, { lastDay = LAST_DAY, ...facts } = {}) => {
    const prices = cents.map((each, at) => [lastDay - 7 * (cents.length - 1 - at), each]);
    return card('Moss', { id, variants: [variant(0, { prices })], ...facts });
  };

  test('a rebound is no gainer, and the home page keeps to one week and names it', async () => {
    const site = await siteOf([
      weekly('1', [1567, 1567, 1567, 94, 1567]),
      weekly('2', [1000, 1000, 1000, 1000, 1500]),
      weekly('3', [1000, 1000, 9000], { game: 'yugioh', lastDay: LAST_DAY - 200 }),
    ]);
    expect((await ask(site, 'sort=gainers')).ids).toEqual(['3', '2']);
    const { gainers } = await answerHome(site, visitor());
    expect(gainers.listings.map(({ card }) => card.id)).toEqual(['2']);
    expect([gainers.ends, gainers.search.game]).toEqual([[LAST_DAY, LAST_DAY], ['pokemon']]);
  });

  test('one fresh card in a hundred makes neither the game fresh nor the others stale', async () => {
    const old = Array.from({ length: 99 }, (_, at) =>
      weekly(`old-${at}`, [100, 200], { lastDay: LAST_DAY - 90 }),
    );
    const site = await siteOf([...old, weekly('1', [100, 200])]);
    expect((await statusOf(site)).games[0].pricedOn).toBe('2026-04-01');
    expect((await ask(site, 'sort=gainers')).total).toBe(100);
  });
});

describe('a line that names no edition', () => {
  const editions = (first, unlimited) => [
    variant(first, { printing: '1st Edition Holofoil' }),
    variant(unlimited, { printing: 'Unlimited Holofoil' }),
  ];
  const doubt =
    'The line names no edition, so this is the unlimited one. The 1st Edition is priced at only $20.00.';

  test.each([
    ['Drake 105/112', 2000, 150_000, 150_000, [doubt]],
    ['Drake 105/112 1st edition', 2000, 150_000, 2000, []],
    ['Drake 105/112', 2000, 3000, 2000, []],
    ['Drake 105/112', 20, 90, 20, []],
    ['Drake 105/112', 150_000, 2000, 2000, []],
  ])('%s, with the editions at %i and %i, costs %i', async (line, first, later, total, notes) => {
    const facts = { number: '105/112', rarity: 'Rare Holo', variants: editions(first, later) };
    const { lines } = await price(await siteOf([card('Drake', facts)]), line);
    expect(lines).toMatchObject([{ total, notes }]);
  });
});

test('a rarity that no printing has does not choose the promo', async () => {
  const site = await siteOf([
    card('Drake', { number: '1/9', rarity: 'Uncommon', cents: 30 }),
    card('Drake', { number: 'XY9', rarity: 'Promo', cents: 5600 }),
    card('Moss', { rarity: 'Shiny Rare' }),
  ]);
  const [line] = (await price(site, 'shiny drake')).lines;
  expect([line.total, line.notes[0]]).toEqual([30, 'Its rarity is Uncommon, not “shiny”.']);
});
