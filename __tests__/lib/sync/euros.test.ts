import { card, LAST_DAY, MAGIC, variant } from '@/__tests__/support/cards';
import { ecbFiles, priceGuide, serveFiles } from '@/__tests__/support/euros';
import { bulkFileOf, scryfallCard } from '@/__tests__/support/scryfall-stand-in';
import { ask, siteOf } from '@/__tests__/support/site';
import { syncFrom } from '@/__tests__/support/sync';
import { readSettings } from '@/lib/settings';
import { wantedSources } from '@/lib/sync/run';

let service;
beforeEach(async () => {
  service = await serveFiles({});
});
afterEach(() => service.close());

describe('sync rates', () => {
  const upTo = (last: number) =>
    ecbFiles(
      Array.from({ length: 200 + last }, (_, at) => [
        LAST_DAY - 199 + at,
        { USD: 1 + at / 1000, BGN: at < 100 ? 1.9558 : 'N/A' },
      ]),
    );
  const sync = (catalogue) => syncFrom(service.url, catalogue, { source: 'rates' });

  test('loads the history once, then the daily file, and the last quarter after a gap', async () => {
    const { catalogue } = await siteOf([]);
    const asked = [];
    for (const last of [0, 1, 20]) {
      [service.files, service.paths] = [upTo(last), []];
      expect((await sync(catalogue)).faults).toEqual([]);
      asked.push(service.paths.map((path) => path.replace('/eurofxref-', '')));
    }
    expect(asked).toEqual([
      ['daily.xml', 'hist.zip'],
      ['daily.xml'],
      ['daily.xml', 'hist-90d.xml'],
    ]);
    const { rates, histories } = await catalogue.pricing({ market: 'tcgplayer', currency: 'EUR' });
    // The lev is no longer quoted, so it is not offered.
    expect(rates).toEqual({ day: LAST_DAY + 20, perEuro: { EUR: 1, USD: 1.219 } });
    expect(histories.USD).toHaveLength(220);
  });

  test.each([
    ['/eurofxref-daily.xml', '<html>Maintenance</html>', 'no rate for the dollar'],
    ['/eurofxref-daily.xml', '<Cube><Cube time=', 'cut off or damaged'],
    ['/eurofxref-hist.zip', 'PK', 'cut off or damaged'],
  ])('a bad %s is reported, and nothing is stored', async (path, body, message) => {
    const { catalogue } = await siteOf([]);
    service.files = { ...upTo(0), [path]: body };
    expect((await sync(catalogue)).faults.join()).toContain(message);
    expect(await catalogue.rates()).toBeNull();
  });

  const GOOD = { USD: 1.25, GBP: 0.8 };
  /** Each argument is a day's rates, from `LAST_DAY` on. */
  async function faultsOf(catalogue, ...days) {
    service.files = ecbFiles(days.map((rates, at) => [LAST_DAY + at, rates]));
    return (await sync(catalogue)).faults.join();
  }

  test.each([
    [{ USD: 125, GBP: 0.8 }, '(such as USD) would be about 100 times higher'],
    [{ USD: 1.25, GBP: 0.08 }, '(such as GBP) would be about 10 times lower'],
    [{ USD: 1.25 }, '(such as GBP) would be lost'],
  ])('%j is held back, and the right file of that day is taken', async (bad, why) => {
    const { catalogue } = await siteOf([]);
    await faultsOf(catalogue, GOOD);
    expect(await faultsOf(catalogue, GOOD, bad)).toContain(why);
    expect(await catalogue.rates()).toEqual({ day: LAST_DAY, perEuro: { EUR: 1, ...GOOD } });
    expect(await faultsOf(catalogue, GOOD, { USD: 1.3, GBP: 0.9 })).toBe('');
    expect((await catalogue.rates()).perEuro).toEqual({ EUR: 1, USD: 1.3, GBP: 0.9 });
  });

  test('a first file that lacks a currency is completed the same day', async () => {
    const { catalogue } = await siteOf([]);
    await faultsOf(catalogue, { USD: 1.25 });
    await faultsOf(catalogue, GOOD);
    expect((await catalogue.rates()).perEuro.GBP).toBe(0.8);
  });

  test('a bad day within the history is held back, even at the first sync', async () => {
    const { catalogue } = await siteOf([]);
    const faults = await faultsOf(catalogue, GOOD, { USD: 125, GBP: 0.8 }, GOOD);
    expect(faults).toContain('USD of 2026-07-01');
    expect(await catalogue.rates()).toBeNull();
  });

  test.each([
    ['retired', { USD: 1.25 }],
    ['devalued', { USD: 1.25, GBP: 8 }],
  ])(
    'a currency that is really %s is believed on the third day, and no day is lost',
    async (_, now) => {
      const { catalogue } = await siteOf([]);
      await faultsOf(catalogue, GOOD);
      expect(await faultsOf(catalogue, GOOD, now)).toContain('2 more builds');
      expect(await faultsOf(catalogue, GOOD, now, now)).toContain('1 more build');
      expect(await faultsOf(catalogue, GOOD, now, now, now)).toBe('');
      const { rates, histories } = await catalogue.pricing({
        market: 'tcgplayer',
        currency: 'EUR',
      });
      expect([rates.perEuro, histories.USD.length]).toEqual([{ EUR: 1, ...now }, 4]);
    },
  );
});

describe('sync cardmarket', () => {
  const both = [variant(100), variant(300, { printing: 'Foil' })];
  const magic = (id: number, name: string, variants = both) =>
    card(name, { id: String(id), game: MAGIC, variants });
  const cards = [
    magic(1, 'Both Finishes'),
    magic(2, 'Never Foil', [variant(100)]),
    magic(3, 'Only Foil', both.slice(1)),
    magic(4, 'Shares An Id'),
    magic(5, 'Shares It Too'),
    magic(6, 'Zero Trend'),
    magic(7, 'Not Linked'),
    card('Marsh Mouse', {
      ...{ id: '8', game: 'disney-lorcana' },
      variants: [variant(50), variant(90, { printing: 'Cold Foil' })],
    }),
  ];
  const row = (idProduct: number, trend, foil?) => ({ idProduct, trend, 'trend-foil': foil });
  function offer(day: number, magicRows: object[]) {
    const ids = [101, 102, 103, 104, 104, 106, null];
    const linked = ids.map((cardmarket_id, at) =>
      scryfallCard(at + 1, cards[at].name, '{1}', 'Artifact', { cardmarket_id }),
    );
    const bulk = { type: 'default_cards', updated_at: '2026-06-30T00:00:00Z' };
    service.files = {
      '/bulk-data': JSON.stringify({
        data: [{ ...bulk, jsonl_download_uri: `${service.url}/cards.gz` }],
      }),
      '/cards.gz': bulkFileOf(linked),
      '/files/current/en/allCards.json': JSON.stringify({
        cards: [{ externalLinks: { cardmarketId: 108, tcgPlayerId: 8 } }, { externalLinks: {} }],
      }),
      '/priceGuide/price_guide_1.json': priceGuide(day, magicRows),
      '/priceGuide/price_guide_19.json': priceGuide(day, [row(108, 0.29, 1.15)]),
    };
  }
  const FIRST = [101, 102, 103, 104].map((id) => row(id, 1.1, 4.35)).concat(row(106, 0, null));
  const sync = ({ catalogue }) => syncFrom(service.url, catalogue, { source: 'cardmarket' });
  const eurosOf = async ({ catalogue }, id: string) =>
    (await catalogue.card(id)).cardmarket?.variants.map(({ printing, prices }) => [
      printing,
      ...prices.map(([day, cents]) => `${day - LAST_DAY}:${cents}`),
    ]);

  test('prices each finish that a card has from its own column, through one-to-one links only', async () => {
    const site = await siteOf(cards);
    offer(LAST_DAY, FIRST);
    expect((await sync(site)).faults).toEqual([]);
    const found = [];
    for (const { id } of cards) found.push(await eurosOf(site, id));
    // prettier-ignore
    expect(found).toEqual([
      [['Normal', '0:110'], ['Foil', '0:435']],
      [['Normal', '0:110']],
      [['Foil', '0:435']],
      undefined, undefined, undefined, undefined,
      [['Normal', '0:29'], ['Cold Foil', '0:115']],
    ]);
    expect((await ask(site, 'q=both')).cents).toEqual([100]);
  });

  test('history builds day by day, a price that the guide drops ends, and a bad guide changes nothing', async () => {
    const site = await siteOf(cards);
    offer(LAST_DAY, FIRST);
    await sync(site);
    offer(LAST_DAY + 1, [row(101, 1.2, 0), row(103, 1.1, 4.35)]);
    await sync(site);
    offer(LAST_DAY + 2, []);
    expect((await sync(site)).faults.join()).toContain('no price guide');
    expect(await eurosOf(site, '1')).toEqual([
      ['Normal', '0:110', '1:120'],
      ['Foil', '0:435', '1:0'],
    ]);
    expect((await ask(site, 'q=never&market=cardmarket')).cents).toEqual([null]);
  });

  test.each([
    ['one row', FIRST.slice(3, 4), '4 of 4 prices (such as 101) would be lost'],
    ['prices in cents', [101, 102, 103].map((id) => row(id, 110, 435)), '100 times higher'],
    ['prices a tenth', [101, 102, 103].map((id) => row(id, 0.11, 0.44)), '10 times lower'],
  ])(
    'a guide with %s is held back, and the whole one of that day is taken',
    async (_, rows, why) => {
      const site = await siteOf(cards);
      offer(LAST_DAY, FIRST);
      await sync(site);
      offer(LAST_DAY + 1, rows);
      expect((await sync(site)).faults).toEqual([expect.stringContaining(why)]);
      expect(await eurosOf(site, '2')).toEqual([['Normal', '0:110']]);
      expect((await eurosOf(site, '8'))[0]).toEqual(['Normal', '0:29', '1:29']);
      offer(LAST_DAY + 1, FIRST);
      expect((await sync(site)).faults).toEqual([]);
      expect(await eurosOf(site, '2')).toEqual([['Normal', '0:110', '1:110']]);
    },
  );

  test('a cut list of links unlinks no card', async () => {
    const { catalogue } = await siteOf(cards);
    offer(LAST_DAY, FIRST);
    await sync({ catalogue });
    service.files['/bulk-data'] = service.files['/bulk-data'].replace('06-30', '07-01');
    service.files['/cards.gz'] = bulkFileOf([
      scryfallCard(1, cards[0].name, '{1}', 'Artifact', { cardmarket_id: 101 }),
    ]);
    const { faults } = await syncFrom(service.url, catalogue, { source: 'scryfall' });
    expect(faults).toEqual([expect.stringContaining('3 of 4 links')]);
    expect(await catalogue.productsLinkedIn(MAGIC)).toHaveLength(4);
  });

  test('is off until the operator asks', () => {
    const names = (env) => wantedSources(readSettings(env)).map(({ name }) => name);
    expect(names({})).not.toContain('cardmarket');
    expect(names({ CARDMARKET: 'on' })).toContain('cardmarket');
  });
});
