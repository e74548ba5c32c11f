import { setImmediate as nextTurn } from 'node:timers/promises';
import { visitor } from '@/__tests__/support/site';
import { FairQueue, QUEUE_LIMITS } from '@/lib/site/queue';

/** A queue whose first job runs until it is let go. */
function blocked() {
  const queue = new FairQueue(1);
  const ran = [];
  let letGo;
  const add = (address, name = address, signal = undefined) =>
    queue.run(visitor({ address, signal }), async () => ran.push(name)).catch((error) => error);
  const running = new AbortController();
  void queue.run(
    visitor({ address: 'first', signal: running.signal }),
    () => new Promise((resolve) => (letGo = resolve)),
  );
  return { queue, ran, add, running, letGo: () => letGo() };
}

test('a visitor’s first job goes before another’s second', async () => {
  const { ran, add, letGo } = blocked();
  const jobs = [add('a', 'a1'), add('a', 'a2'), add('a', 'a3'), add('b', 'b1'), add('b', 'b2')];
  letGo();
  await Promise.all(jobs);
  expect(ran).toEqual(['a1', 'b1', 'a2', 'b2', 'a3']);
});

test('the work of a visitor who has left is dropped, and frees its place at once', async () => {
  const { ran, add, letGo } = blocked();
  const gone = Array.from({ length: QUEUE_LIMITS.each }, () => new AbortController());
  const dropped = gone.map(({ signal }) => add('a', 'dropped', signal));
  for (const each of gone) each.abort();
  expect((await Promise.all(dropped))[0].name).toBe('AbortError');
  const wanted = add('a', 'wanted');
  letGo();
  await wanted;
  expect(ran).toEqual(['wanted']);
});

test('work that has begun keeps its turn when its visitor leaves', async () => {
  const { ran, add, running, letGo } = blocked();
  const next = add('a');
  running.abort();
  await nextTurn();
  expect(ran).toEqual([]);
  letGo();
  await next;
  expect(ran).toEqual(['a']);
});

test('one visitor’s overflow is a 429, and everyone’s a 503', () => {
  const { queue, add, letGo } = blocked();
  for (let count = 0; count < QUEUE_LIMITS.each; count++) void add('a');
  expect(() => queue.checkRoom('a')).toThrow('Too many of your requests');
  expect(() => queue.checkRoom('b')).not.toThrow();
  for (let count = QUEUE_LIMITS.each + 1; count < QUEUE_LIMITS.all; count++)
    void add(`other ${count}`);
  expect(() => queue.checkRoom('b')).toThrow('The site is busy');
  letGo();
});

test('pages that were let in together are all answered, but not without end', async () => {
  const { ran, add, letGo } = blocked();
  const jobs = Array.from({ length: 2 * QUEUE_LIMITS.each }, () => add('a'));
  expect(await add('a')).toMatchObject({ status: 429 });
  letGo();
  await Promise.all(jobs);
  expect(ran).toHaveLength(jobs.length);
});
