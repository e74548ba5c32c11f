import { isRebound, latestPrice } from '@/lib/prices/history';
import { lastDays, summarize, splitAtGaps } from '@/lib/prices/series';

const onDays = (...days) => days.map((day) => [day, 100]);
const daysOfRuns = (prices) => splitAtGaps(prices).map((run) => run.map(([day]) => day));

test('the week’s change compares with the point nearest to seven days before', () => {
  expect(
    latestPrice(
      [
        [90, 50],
        [93, 80],
        [99, 10],
        [100, 100],
      ],
      100,
    ),
  ).toEqual({ cents: 100, day: 100, isCurrent: true, weekChange: 25 });
  expect(
    latestPrice(
      [
        [70, 50],
        [99, 10],
        [100, 100],
      ],
      100,
    ).weekChange,
  ).toBeNull();
});

test.each([
  ['a return from a dip', [1567, 1567, 1567, 94, 1567], true],
  ['a return from a spike', [200, 200, 200, 9000, 210], true],
  ['a return from a dip of three weeks', [900, 900, 900, 900, 900, 90, 90, 90, 900], true],
  ['a rise', [100, 100, 100, 100, 300], false],
  ['a rise that goes on', [100, 120, 150, 200, 300], false],
  ['a fall', [300, 310, 290, 300, 100], false],
  ['a rise far beyond the level before a dip', [100, 100, 100, 50, 900], false],
  ['a first week', [100, 300], false],
])('%s, week by week %j, is a rebound: %s', (_, cents, expected) => {
  expect(isRebound(cents.map((each, week) => [week * 7, each]))).toBe(expected);
});

test('a line breaks where nobody looked or there was no price, but not where sampling thins', () => {
  expect(daysOfRuns(onDays(0, 28, 56, 63, 70, 71))).toEqual([[0, 28, 56, 63, 70, 71]]);
  expect(daysOfRuns(onDays(0, 7, 100, 107))).toEqual([
    [0, 7],
    [100, 107],
  ]);
  expect(daysOfRuns(onDays(0, 1, 2, 20, 21))).toEqual([
    [0, 1, 2],
    [20, 21],
  ]);
  expect(
    daysOfRuns([
      [0, 5],
      [1, 0],
      [2, 5],
    ]),
  ).toEqual([[0], [2]]);
});

test('a range counts back from the last price, and has its own low, high and change', () => {
  const range = lastDays(
    [
      [0, 1],
      [80, 200],
      [90, 100],
      [95, 400],
      [100, 300],
      [200, 0],
    ],
    31,
  );
  expect(summarize(range)).toEqual({
    first: [80, 200],
    last: [100, 300],
    low: [90, 100],
    high: [95, 400],
    change: 50,
  });
});
