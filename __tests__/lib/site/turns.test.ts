import { takingTurns } from '@/lib/site/turns';

test('a request keeps its turn through quick work, and gives way once that adds up', async () => {
  let now = 0;
  const order = [];
  const inTurn = takingTurns(() => now);
  setImmediate(() => order.push('another request'));
  for (const ms of [5, 5, 15, 5, 5]) await inTurn(async () => order.push((now += ms)));
  expect(order).toEqual([5, 10, 25, 'another request', 30, 35]);
});
