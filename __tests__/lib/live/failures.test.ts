import { jest } from '@jest/globals';
import { card } from '@/__tests__/support/cards';
import { stockCard } from '@/__tests__/support/justtcg-stand-in';
import { HOUR, liveSite } from '@/__tests__/support/live';
import { ask, visitor } from '@/__tests__/support/site';
import { log } from '@/lib/log';
import { statusOf } from '@/lib/site/status';

const withMoss = (options = {}) =>
  liveSite({
    cards: [card('Moss', { id: '1' })],
    stock: [stockCard({ name: 'Moss', tcgplayerId: '1', price: 9 })],
    ...options,
  });

afterEach(() => jest.restoreAllMocks());

test.each([
  ['hang', 'outage', 2000],
  ['reset', 'outage', 2000],
  ['500', 'outage', 2000],
  ['html-502', 'outage', 2000],
  ['cut-off', 'outage', 2000],
  ['error-in-200', 'outage', 2000],
  ['redirect', 'outage', 2000],
  ['401', 'key', 15_000],
  ['shared-hosting', 'key', 15_000],
  ['429-minute', 'quota', 60_000],
  ['429-day', 'quota', 23 * HOUR],
  ['429-month', 'quota', 23 * HOUR],
])(
  '%s shows the last known prices under a notice of %s, pauses, and recovers',
  async (fault, notice, pauseMs) => {
    const warn = jest.spyOn(log, 'warn');
    const { site, restart, standIn, clock } = await withMoss({
      timeoutMs: fault === 'hang' ? 200 : 8000,
    });
    standIn.fault = fault;
    expect(await ask(site, 'q=moss')).toMatchObject({ cents: [100], delay: { notice } });
    expect((await statusOf(site)).justtcg.state).toBe(notice);

    standIn.fault = null;
    clock.now += pauseMs - 1;
    expect(await ask(restart(), 'q=moss')).toMatchObject({ cents: [100], delay: { notice } });
    expect(standIn.requests).toHaveLength(1);
    expect(warn).toHaveBeenCalledTimes(1);
    expect(JSON.stringify(warn.mock.calls)).not.toContain(standIn.key);

    clock.now += 1;
    expect(await ask(site, 'q=moss')).toMatchObject({ cents: [900], delay: null });
    expect((await statusOf(site)).justtcg.state).toBe('ok');
  },
);

test('the pause doubles while the outage lasts', async () => {
  const { site, standIn, clock } = await withMoss();
  standIn.fault = '500';
  const waits = [];
  for (let round = 0; round < 4; round++) {
    waits.push((await ask(site, 'q=moss')).delay.retryInMs);
    clock.now += waits.at(-1);
  }
  expect(waits).toEqual([2250, 4250, 8250, 16_250]);
});

test('Retry-After is honoured', async () => {
  const { site, standIn } = await withMoss();
  Object.assign(standIn, { fault: '429-minute', retryAfter: '300' });
  expect((await ask(site, 'q=moss')).delay).toEqual({ notice: 'quota', retryInMs: 300_250 });
});

test('a corrected key is used at once', async () => {
  const { restart } = await withMoss();
  expect((await ask(restart('tcg_wrong'), 'q=moss')).delay.notice).toBe('key');
  expect((await ask(restart(), 'q=moss')).cents).toEqual([900]);
});

test('a slow reply is not waited for when there are results, and is stored behind the page', async () => {
  const { site, standIn } = await withMoss();
  standIn.delayMs = 2500;
  let behind;
  const late = await ask(site, 'q=moss', visitor({ keepAlive: (work) => (behind = work) }));
  expect(late).toMatchObject({ cents: [100], delay: { notice: 'stale', retryInMs: 900 } });
  await behind;
  expect(await ask(site, 'q=moss')).toMatchObject({ cents: [900], delay: null });
  expect(standIn.requests).toHaveLength(1);
});

test('the same reply is waited for when there is nothing else to show', async () => {
  const { site, standIn } = await liveSite({
    cards: [card('Tide')],
    stock: [stockCard({ name: 'Moss', price: 9 })],
  });
  standIn.delayMs = 2500;
  expect(await ask(site, 'q=moss')).toMatchObject({ cents: [900], delay: null });
});

test('one malformed card spoils no page', async () => {
  const stock = [
    stockCard({ name: 'Moss' }),
    {
      ...stockCard({ name: 'Moss Giant' }),
      set: 7,
      set_name: 7,
      id: null,
      uuid: null,
      tcgplayerId: {},
    },
  ];
  expect(await ask((await liveSite({ stock })).site, 'q=moss')).toMatchObject({
    names: ['Moss'],
    delay: null,
    unfetched: null,
  });
});

test('a game that JustTCG does not know pauses nobody', async () => {
  const { site } = await withMoss();
  expect(await ask(site, 'game=nothing')).toMatchObject({
    total: 0,
    delay: { notice: 'refused', retryInMs: null },
  });
  expect((await ask(site, 'q=moss')).cents).toEqual([900]);
});
