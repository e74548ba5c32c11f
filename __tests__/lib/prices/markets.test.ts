// Searches, lists and snapshots in each market and currency, beside plain arithmetic.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { LAST_DAY, variant } from '@/__tests__/support/cards';
import { euroVariant, inBothMarkets, storeRates } from '@/__tests__/support/euros';
import { scratchFolder } from '@/__tests__/support/folders';
import { ask, siteOf, visitor } from '@/__tests__/support/site';
import { answerSets } from '@/lib/browse/sets';
import { allCards } from '@/lib/catalogue/batches';
import { formatMoney, readMoney } from '@/lib/format/money';
import { submissionFromParams } from '@/lib/lists/post/submission';
import { exportSearch } from '@/lib/search/export';
import { answerSummary } from '@/lib/search/summary';
import { bannerOf } from '@/lib/site/banner';
import { answerList } from '@/lib/site/lists';
import { readSnapshot, writeSnapshot } from '@/lib/sources/snapshot';
import { readSearch } from '@/lib/url/schema';

const PER_EURO = { EUR: 1, USD: 1.1734, GBP: 0.8621, JPY: 181.37 };
const OWN = { tcgplayer: 'USD', cardmarket: 'EUR' };

const anyPrices = fc.tuple(fc.integer({ min: 1, max: 900 }), fc.integer({ min: 1, max: 900 }));
const prices = fc.sample(fc.record({ tcgplayer: anyPrices, cardmarket: fc.option(anyPrices) }), {
  seed: 5,
  numRuns: 20,
});
const series = ([before, now]) => ({
  prices: [
    [LAST_DAY - 7, before],
    [LAST_DAY, now],
  ],
});
const cards = prices.map(({ tcgplayer, cardmarket }, at) => ({
  ...inBothMarkets(`Heron ${'abcdefghijklmnopqrst'[at]}x`, 1, null, { id: String(at + 1) }),
  variants: [variant(0, series(tcgplayer))],
  ...(cardmarket && {
    cardmarket: { id: `9${at}`, variants: [euroVariant(0, series(cardmarket))] },
  }),
}));

function shownAs(cents: number | undefined, market: string, currency: string) {
  const step = currency === 'JPY' ? 100 : 1;
  const exact = (cents * PER_EURO[currency]) / PER_EURO[OWN[market]];
  return cents ? Math.max(1, Math.round(exact / step)) * step : null;
}
const searchOf = (keys) => readSearch(new URLSearchParams(keys)).search;
const anyView = fc.record({
  market: fc.constantFrom('tcgplayer', 'cardmarket'),
  currency: fc.constantFrom(...Object.keys(PER_EURO)),
});

let site;
beforeAll(async () => {
  site = await siteOf(cards);
  const { EUR, ...rates } = PER_EURO;
  // The dollar was worth far less a week ago, which no 7-day change may show.
  await storeRates(site.catalogue, { ...rates, USD: EUR * 2 }, LAST_DAY - 7);
  await storeRates(site.catalogue, rates);
});

test('prices, order, changes and bounds come from one market, and a bound holds at the figure shown', async () => {
  const anyBound = fc.tuple(fc.nat(prices.length - 1), fc.constantFrom(-1, 0, 1));
  await fc.assert(
    fc.asyncProperty(
      anyView,
      fc.constantFrom('min', 'max', 'price<', 'price>', 'price=', '-price>', 'usd<=', 'eur>='),
      anyBound,
      async (view, key, [at, off]) => {
        const { market, currency } = view;
        const unit = { usd: 'USD', eur: 'EUR' }[key.slice(0, 3)] ?? currency;
        const bound =
          (shownAs(prices[at][market]?.[1], market, unit) ?? 500) +
          off * (unit === 'JPY' ? 100 : 1);
        const keys = /^m/.test(key) ? { [key]: bound / 100 } : { q: `${key}${bound / 100}` };
        const { listings } = await ask(site, { ...view, ...keys, sort: 'price-asc' });

        const holds = (shown) =>
          key === '-price>'
            ? !(shown > bound)
            : shown !== null &&
              {
                ...{ min: shown >= bound, max: shown <= bound, 'price=': shown === bound },
                ...{ 'price<': shown < bound, 'price>': shown > bound },
                ...{ 'usd<=': shown <= bound, 'eur>=': shown >= bound },
              }[key];
        const right = prices
          .map((each) => each[market] ?? [])
          .filter(([, now]) => holds(shownAs(now, market, unit)))
          .sort((a, b) => (a[1] ?? 1e9) - (b[1] ?? 1e9));
        expect(listings.map(({ offer }) => offer?.price?.cents ?? null)).toEqual(
          right.map(([, now]) => shownAs(now, market, currency)),
        );
        for (const { card, offer } of listings.filter(({ offer }) => offer?.price)) {
          const [before, now] = prices[Number(card.id) - 1][market];
          expect(offer.price.currency ?? 'USD').toBe(currency);
          expect(offer.price.weekChange).toBeCloseTo((now / before - 1) * 100, 1);
        }
      },
    ),
    { seed: 3, numRuns: 250 },
  );
});

test('a list’s totals, a set’s value and a saved search’s lowest price each come from one market', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyView,
      fc.array(fc.nat(3), { minLength: 20, maxLength: 20 }),
      async (view, counts) => {
        const { market, currency } = view;
        const sumIn = (each) =>
          prices.reduce(
            (sum, own, at) => sum + counts[at] * (shownAs(own[each]?.[1], each, currency) ?? 0),
            0,
          );
        const text = cards.map(({ name }, at) => `${counts[at]} ${name}`).join('\n');
        const sent = submissionFromParams(new URLSearchParams({ ...view, cards: text }));
        const { totals } = (await answerList(site, sent, visitor())).priced;
        expect([totals.cents, totals.other.cents, totals.currency, totals.other.currency]).toEqual([
          sumIn(market),
          sumIn(market === 'tcgplayer' ? 'cardmarket' : 'tcgplayer'),
          currency,
          currency,
        ]);

        const own = prices.flatMap((each) => each[market]?.[1] ?? []);
        const { shown } = await answerSets(site, searchOf(view), visitor());
        const all = own.reduce((sum, cents) => sum + cents);
        expect(shown[0].years[0].sets[0].value).toBe(shownAs(all, market, currency));
        const { lowest } = await answerSummary(site, searchOf({ ...view, q: 'heron' }));
        expect(lowest).toBe(shownAs(Math.min(...own), market, currency));
      },
    ),
    { seed: 4, numRuns: 25 },
  );
});

test('a line that names no printing takes each market’s own cheapest', async () => {
  const both = await siteOf([
    inBothMarkets('Heron', 100, 900, { number: '1' }),
    inBothMarkets('Heron', 700, 200, { number: '2' }),
  ]);
  const totalsIn = async (market) => {
    const sent = submissionFromParams(new URLSearchParams({ market, cards: '1 Heron' }));
    const { cents, other } = (await answerList(both, sent, visitor())).priced.totals;
    return [cents, other.cents];
  };
  expect([await totalsIn('tcgplayer'), await totalsIn('cardmarket')]).toEqual([
    [100, 200],
    [200, 100],
  ]);
});

test('a snapshot keeps both markets, under a version that earlier releases refuse', async () => {
  const file = join(scratchFolder(), 'both.ndjson');
  await writeSnapshot(file, allCards(site.catalogue), { hasEuroPrices: true });
  const read = [];
  for await (const { card } of readSnapshot(file)) read.push(card);
  expect(await (await siteOf(read)).catalogue.cards(cards.map(({ id }) => id))).toEqual(cards);
  // A release that reads version 1 stops at this line, as `read.test.ts` shows for a later version.
  expect(readFileSync(file, 'utf8').split('\n')[0]).toContain('"version":2');
});

test('CSV names the currency and the market, writes yen whole, and credits the sources', async () => {
  const keys = { q: 'heron', market: 'cardmarket', currency: 'jpy', sort: 'price-desc' };
  const [head, first] = (await exportSearch(site, searchOf(keys))).csv.split('\r\n');
  const dearest = Math.max(...prices.map(({ cardmarket }) => cardmarket?.[1] ?? 0));
  expect(head).toMatch(/,asking_price,currency,market$/);
  expect(first).toContain(`,${shownAs(dearest, 'cardmarket', 'JPY') / 100},2026-06-30,`);
  expect(first).toMatch(
    /Cardmarket\. Converted at 1 EUR = 181\.37 JPY, .*Jun 30, 2026.*,JPY,cardmarket$/,
  );
});

describe('amounts', () => {
  test.each([
    [160_080, 'USD', '$1,600.80'],
    [125_000, 'JPY', '¥1,250'],
    [500, 'EUR', '€5.00'],
    [999, 'CHF', 'CHF\u00A09.99'],
  ])('%d hundredths of %s are written %s', (cents, currency, text) => {
    expect(formatMoney(cents, currency)).toBe(text);
    expect(readMoney(text).cents).toBe(cents);
  });

  test.each([
    ['heron under 5 €', 'EUR'],
    ['heron under £5', 'GBP'],
    ['heron below 5 euros', 'EUR'],
    ['heron under $5', 'USD'],
    ['heron under 5', 'GBP'],
    ['heron price<=5€', 'EUR'],
  ])('on a page in pounds, “%s” is a bound in %s', async (q, unit) => {
    const right = prices.filter(({ tcgplayer }) => shownAs(tcgplayer[1], 'tcgplayer', unit) <= 500);
    expect((await ask(site, { q, currency: 'gbp' })).total).toBe(right.length);
  });

  test('a bound with another currency’s sign is reported, not taken for the page’s', () => {
    expect(searchOf({ max: '5 €', currency: 'eur' }).max).toBe(500);
    expect(readSearch(new URLSearchParams({ max: '£5' }))).toMatchObject({
      search: { max: null },
      ignored: [{ text: 'max=£5', reason: 'it is in GBP, and prices are shown in USD' }],
    });
  });
});

test.each([
  ['currency=eur', 'no exchange rates yet'],
  ['market=cardmarket', 'no prices from Cardmarket'],
])('without the data, %s leaves the prices in dollars and says why', async (key, reason) => {
  const plain = await siteOf([inBothMarkets('Heron', 250, null)]);
  const { cents, pricing } = await ask(plain, `q=heron&${key}`);
  expect([cents, pricing.currency, pricing.market]).toEqual([[250], 'USD', 'tcgplayer']);
  expect(pricing.ignored).toEqual([{ text: key, reason: expect.stringContaining(reason) }]);
  expect((await ask(plain, { q: 'heron eur<1' })).ignored[0].reason).toContain('no exchange rate');
});

test('the banner gives the age of the market that is shown', async () => {
  const old = euroVariant(0, { prices: [[LAST_DAY - 400, 300]] });
  const both = inBothMarkets('Moss', 500, null);
  const site = await siteOf([{ ...both, cardmarket: { id: '9', variants: [old] } }]);
  expect((await bannerOf(site)).outdatedSince).toBe(LAST_DAY);
  expect((await bannerOf(site, 'cardmarket')).outdatedSince).toBe(LAST_DAY - 400);
});
