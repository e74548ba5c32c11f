import { card } from '@/__tests__/support/cards';
import { stockCard } from '@/__tests__/support/justtcg-stand-in';
import { HOUR, liveSite } from '@/__tests__/support/live';
import { ask, visitor } from '@/__tests__/support/site';
import { Gate } from '@/lib/live/gate';
import { syncJustTcg } from '@/lib/sync/justtcg';

const IDS = Array.from({ length: 230 }, (_, at) => String(at + 1));
const stock = IDS.map((id) => stockCard({ name: `Sprig ${id}`, tcgplayerId: id }));
const cards = IDS.map((id) => card(`Sprig ${id}`, { id }));
const sync = ({ site, clock }) =>
  syncJustTcg(
    site.live,
    ['pokemon'],
    () => {},
    async (ms) => (clock.now += ms),
  );

test.each([
  ['starter', ['100', '100', '100']],
  ['enterprise', ['200', '200']],
])('on the %s plan a sync asks for pages of %j', async (plan, limits) => {
  const setup = await liveSite({ plan, stock });
  expect(await sync(setup)).toMatchObject({ cards: 230, faults: [] });
  expect(setup.searches().map(({ limit }) => limit)).toEqual(limits);
});

test('a list is refreshed in the plan’s batches, once the first reply has named the plan', async () => {
  const { site, batches } = await liveSite({ plan: 'starter', stock, cards });
  await site.live.refreshList(visitor(), cards, true);
  expect(batches().map(({ body }) => body.length)).toEqual([20, 100, 100, 10]);
});

test('a size that is refused falls back to 20, once, and no card is lost', async () => {
  const setup = await liveSite({
    plan: { month: 10_000, day: 1000, minute: 99, cap: 20 },
    stock,
    cards,
  });
  await setup.site.live.refreshList(visitor(), cards, true);
  expect(setup.batches().map(({ body }) => body.length)).toEqual([
    20,
    100,
    ...Array(10).fill(20),
    10,
  ]);
  expect(await sync(setup)).toMatchObject({ cards: 230, faults: [] });
  expect(setup.searches().map(({ limit }) => limit)).toEqual(['100', ...Array(12).fill('20')]);
});

test('a reply that is too large halves the size, and pauses nothing', async () => {
  const { site } = await liveSite();
  const gate = new Gate(site.catalogue.notes, 'key', Date.now);
  await gate.pass('someone', async () => ({
    ok: true,
    value: null,
    usage: { monthLimit: 500_000 },
  }));
  const sizes = [];
  const tooLarge = {
    ok: false,
    failure: { cause: 'outage', detail: '', isTooMuch: true },
    usage: null,
  };
  const outcome = await gate.passBatch('someone', 'page', Infinity, async (size) =>
    sizes.push(size) && size > 60 ? tooLarge : { ok: true, value: 'cards', usage: null },
  );
  expect([sizes, outcome.value, await gate.batchSize('page')]).toEqual([
    [200, 100, 50],
    'cards',
    50,
  ]);
});

test('a 400 is a fault of a sync, which leaves the set to be done', async () => {
  const setup = await liveSite({ stock });
  await sync(setup);
  setup.clock.now += 24 * HOUR;
  setup.standIn.plan.cap = 1;
  expect(await sync(setup)).toMatchObject({
    sets: 0,
    left: 1,
    faults: [expect.stringMatching(/^Ember Dawn.*HTTP 400/)],
  });
});

test('a 400 is told to the visitor, not asked again for an hour, and covers no other search', async () => {
  const { site, standIn, clock, searches } = await liveSite({ stock });
  standIn.plan.cap = 1;
  for (let views = 0; views < 2; views++)
    expect((await ask(site, 'q=sprig')).delay.notice).toBe('refused');
  expect(searches()).toHaveLength(1);
  standIn.plan.cap = 20;
  clock.now += HOUR;
  expect((await ask(site, 'q=sprig')).total).toBe(20);
});

test('a set is asked for in JustTCG’s spelling, and a game that it lacks not at all', async () => {
  const set = { name: "Champion's Path", code: null, released: null };
  const { site, searches } = await liveSite({ cards: [card('Moss', { set })] });
  await ask(site, 'set=champions-path-pokemon');
  await ask(site, 'game=metazoo');
  expect(searches().map(({ set }) => set)).toEqual(['champion-s-path-pokemon']);
});
