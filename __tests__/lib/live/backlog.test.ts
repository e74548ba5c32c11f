import { setImmediate as nextTurn } from 'node:timers/promises';
import { visitor } from '@/__tests__/support/site';
import { Backlog, MAX_RUNNING } from '@/lib/live/backlog';

test('while refreshes are stuck, no more pile up, and pages are told to ask again', async () => {
  const backlog = new Backlog();
  const stuck = [];
  const refresh = () =>
    backlog.waitAtMost(0, visitor(), () => new Promise((...ends) => stuck.push(ends)));

  const lags = await Promise.all(Array.from({ length: MAX_RUNNING + 50 }, refresh));
  expect(stuck).toHaveLength(MAX_RUNNING);
  expect(lags.at(-1)).toEqual({ notice: 'stale', retryInMs: 900 });

  const [[succeed], [, fail]] = stuck;
  succeed(null);
  fail(new Error('The disk is full.'));
  await nextTurn();
  await Promise.all([refresh(), refresh(), refresh()]);
  expect(stuck).toHaveLength(MAX_RUNNING + 2);
});
