import { takingTurns } from '@/lib/site/turns';

test('a request keeps its turn through quick work, and gives way once that adds up', async () => {
  let now = 0;
  const order = [];
  const inTurn = takingTurns(() => now);
  setImmediate(() => order.push('another request'));
  for (const ms of [5, 5, 15, 5, 5]) await inTurn(async () => order.push((now += ms)));
  expect(order).toEqual([5, 10, 25, 'another request', 30, 35]);
});

test.each([
  [400, 2],
  [60_000, 4],
])('after a wait of %i ms, its turn has room for %i jobs of 50 ms', async (waitMs, expected) => {
  let [now, jobs, jobsInTurn] = [0, 0, 0];
  const inTurn = takingTurns(() => now);
  await inTurn(async () => (now += 20));
  setImmediate(() => {
    now += waitMs;
    setImmediate(() => (jobsInTurn = jobs));
  });
  for (let job = 0; job < 8; job++) await inTurn(async () => ((now += 50), jobs++));
  expect(jobsInTurn).toBe(expected);
});
