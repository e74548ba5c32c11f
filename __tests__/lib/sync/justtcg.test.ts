import { HOUR, liveSite } from '@/__tests__/support/live';
import { ask } from '@/__tests__/support/site';
import { syncJustTcg } from '@/lib/sync/justtcg';

const sync = ({ site, clock }, games = []) =>
  syncJustTcg(
    site.live,
    games,
    () => {},
    async (ms) => (clock.now += ms),
  );

test('a game’s sets are walked, with their dates, once a day', async () => {
  const setup = await liveSite();
  const report = await sync(setup, ['pokemon']);
  const { cards, sets } = await setup.site.catalogue.overview();
  expect(cards).toBe(setup.standIn.cards.filter(({ game }) => game === 'Pokemon').length);
  expect(report).toMatchObject({
    cards,
    sets: sets.length,
    left: 0,
    faults: [],
    isBudgetSpent: false,
  });
  expect(sets.filter(({ released }) => released !== null).length).toBeGreaterThan(0);

  const spent = setup.standIn.requests.length;
  await sync(setup, ['pokemon']);
  expect(setup.standIn.requests).toHaveLength(spent);
});

test('it keeps a share for visitors, and goes on where it stopped on the next days', async () => {
  const setup = await liveSite({ plan: { day: 12, minute: 500 } });
  const { site, standIn, clock, searches } = setup;
  expect(await sync(setup)).toMatchObject({ isBudgetSpent: true, faults: [] });
  expect(standIn.requests).toHaveLength(6);
  expect((await ask(site, 'q=nothing+yet')).delay).toBeNull();

  for (
    let day = 0;
    day < 9 && (await site.catalogue.overview()).cards < standIn.cards.length;
    day++
  ) {
    clock.now += 24 * HOUR;
    standIn.used.day = 0;
    await sync(setup);
  }
  expect((await site.catalogue.overview()).cards).toBe(standIn.cards.length);
  const pages = searches().map(({ set, offset }) => `${set} ${offset}`);
  const firstRepeat = pages.findIndex((page, at) => pages.indexOf(page) < at);
  expect(firstRepeat < 0 ? pages : pages.slice(0, firstRepeat)).toEqual([...new Set(pages)]);
});

test('it waits out the minute’s limit', async () => {
  const setup = await liveSite({ plan: { minute: 1000 } });
  setup.standIn.fault = '429-minute';
  const waits = [];
  const report = await syncJustTcg(
    setup.site.live,
    ['yugioh'],
    () => {},
    async (ms) => {
      waits.push(ms);
      setup.clock.now += ms;
      setup.standIn.fault = null;
    },
  );
  expect(waits).toEqual([60_000]);
  expect(report).toMatchObject({ left: 0, faults: [] });
});

test('a wrong key is named', async () => {
  const setup = await liveSite();
  setup.standIn.key = 'tcg_other';
  expect((await sync(setup)).faults).toEqual([expect.stringContaining('JUSTTCG_API_KEY')]);
});
