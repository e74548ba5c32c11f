import { jest } from '@jest/globals';
import { memoize } from '@/lib/format/memoize';

test('a result is worked out once, even if it is undefined', () => {
  const work = jest.fn((text: string) => (text === 'none' ? undefined : text.length));
  expect(['moss', 'none', 'moss', 'none'].map(memoize(work))).toEqual([4, undefined, 4, undefined]);
  expect(work).toHaveBeenCalledTimes(2);
});

test('a full cache lets its old results go, and still answers right', () => {
  let calls = 0;
  const double = memoize((number: number) => (calls++, number * 2));
  for (let number = 0; number <= 50_000; number++) double(number);
  expect([double(50_000), double(7), calls]).toEqual([100_000, 14, 50_002]);
});
