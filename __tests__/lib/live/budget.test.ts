import { card } from '@/__tests__/support/cards';
import { HOUR, liveSite } from '@/__tests__/support/live';
import { ask, visitor } from '@/__tests__/support/site';
import {
  dailyAllowance,
  budgetAt,
  budgetSchema,
  applyUsage,
  limitReached,
  spend,
  SYNC,
} from '@/lib/live/budget';
import { statusOf } from '@/lib/site/status';

const DAY = 24 * HOUR;
const FREE = budgetSchema.parse({});

/** Asks every five seconds from `start` to `end`, and answers with the times that were granted. */
function drain(budget, spenderAt, start, end) {
  const times = [];
  for (let now = start; now < end; now += 5000) {
    budget = budgetAt(budget, now);
    if (limitReached(budget, spenderAt(now), now)) continue;
    budget = spend(budget, spenderAt(now), now);
    times.push(now);
  }
  return { budget, times };
}
const mostWithin = (times, span) =>
  Math.max(
    ...times.map((time) => times.filter((other) => other >= time && other < time + span).length),
  );

test('a month of endless demand passes no limit, and leaves something for its last day', () => {
  const { times } = drain(FREE, String, DAY, 32 * DAY);
  expect(mostWithin(times, 60_000)).toBe(10);
  expect(times.filter((time) => time < DAY + HOUR)).toHaveLength(34);
  expect(times.filter((time) => time < 2 * DAY)).toHaveLength(67);
  expect(times.filter((time) => time < 4 * DAY).length).toBeLessThan(200);
  expect(times.filter((time) => time >= 31 * DAY).length).toBeGreaterThan(10);
  expect(times.length).toBeLessThanOrEqual(1000);
});

test.each(['one visitor', SYNC])('%s leaves half the day to the others', (spender) => {
  const { budget, times } = drain(FREE, () => spender, DAY, 1.9 * DAY);
  expect(times).toHaveLength(34);
  expect(limitReached(budget, 'another', 1.9 * DAY)).toBeNull();
});

test('JustTCG’s own figures raise the limits, count other users of the key, and reveal a new month', () => {
  const paid = applyUsage(FREE, {
    plan: 'Starter',
    minuteLimit: 50,
    dayLimit: 1000,
    monthLimit: 10_000,
    dayUsed: 4,
    monthUsed: 9990,
  });
  expect(paid).toMatchObject({ plan: 'Starter', dayUsed: 5, monthUsed: 9991 });
  expect(dailyAllowance(paid)).toBe(14);
  expect(applyUsage(paid, { monthUsed: 0 }).monthUsed).toBe(1);
});

test('a spent month is tried once a day', () => {
  const { times } = drain({ ...FREE, monthUsed: 1000 }, String, DAY, 4 * DAY);
  expect(times).toEqual([DAY, 2 * DAY, 3 * DAY]);
});

test('a burst of 1,000 searches with a restart in the middle passes no limit, and all are answered', async () => {
  const { site, restart, standIn } = await liveSite({ plan: 'free', cards: [card('Moss')] });
  const answers = [];
  for (let on = site; answers.length < 1000; on = answers.length === 500 ? restart() : on) {
    const wave = Array.from({ length: 20 }, (_, at) => answers.length + at);
    answers.push(
      ...(await Promise.all(
        wave.map((at) => ask(on, { q: `w${at}x or moss` }, visitor({ address: `v${at}` }))),
      )),
    );
  }
  expect(answers.map(({ total }) => total)).toEqual(Array(1000).fill(1));
  expect(standIn.requests.map(({ status }) => status === 429)).toEqual(Array(10).fill(false));
  expect(answers.at(-1).delay).toEqual({ notice: 'stale', retryInMs: 62_250 });
}, 180_000);

test('a spent dailyAllowance is a quota notice and shows in the status, until midnight', async () => {
  const { site, standIn, clock } = await liveSite({ plan: { day: 4 }, cards: [card('Moss')] });
  standIn.used.day = 3;
  await ask(site, 'q=aaaa');
  expect((await ask(site, 'q=bbbb')).delay).toEqual({ notice: 'quota', retryInMs: null });
  expect((await statusOf(site)).justtcg).toMatchObject({
    state: 'quota',
    day: { used: 4, limit: 4 },
  });
  expect(standIn.requests).toHaveLength(1);

  standIn.used.day = 0;
  clock.now += DAY;
  expect((await ask(site, 'q=bbbb')).delay).toBeNull();
});
