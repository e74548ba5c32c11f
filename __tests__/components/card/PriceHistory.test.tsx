/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { PriceHistory } from '@/components/card/PriceHistory';
import { formatDay, today } from '@/lib/format/days';
import { rankOffers } from '@/lib/prices/offers';
import type { Variant } from '@/types/card';
import type { ChartChoice } from '@/types/chart';
import { LAST_DAY, trend, variant } from '../../support/cards';
import { Router } from '../../support/Router';

/** Cents by the number of days before the last. */
const daysAgo = (...points: [number, number][]) =>
  points.map(([ago, cents]) => [LAST_DAY - ago, cents] as const);

function history(prices: Variant['prices'], choice: Partial<ChartChoice> = {}) {
  const [offer] = rankOffers({ kind: 'single', variants: [variant(0, { prices })] });
  render(
    offer && (
      <PriceHistory id="7" offers={[offer]} choice={{ variant: null, range: '1y', ...choice }} />
    ),
    { wrapper: Router },
  );
}

const facts = () => screen.getAllByRole('definition').map((fact) => fact.textContent);
const places = (axis: 'cx' | 'cy') =>
  screen
    .getAllByRole('img')
    .map((point) => parseFloat(point.querySelector('circle')?.getAttribute(axis) ?? ''));

test('points stand at their true dates, and dearer ones higher', () => {
  history(daysAgo([10, 100], [9, 300], [0, 200]));
  expect(places('cx')).toEqual([0, 10, 100]);
  const [low = NaN, high = NaN, middle] = places('cy');
  expect(high).toBeLessThan(low);
  expect(middle).toBeCloseTo((low + high) / 2, 1);
  expect(screen.getAllByRole('img')[1]).toHaveAccessibleName('$3.00 on Jun 21, 2026');
});

test('months without a price are a gap in the line', () => {
  history(daysAgo([202, 100], [201, 100], [200, 100], [2, 200], [1, 200], [0, 200]));
  expect(document.querySelector('.line')?.getAttribute('d')?.match(/M/g)).toHaveLength(2);
});

test.each([
  ['1m', ['$3.00 Jun 30, 2026', '$4.00 Jun 20, 2026', '−25.0% since Jun 20, 2026']],
  ['3m', ['$2.00 May 1, 2026', '$4.00 Jun 20, 2026', '+50.0% since May 1, 2026']],
] as const)('low, high and change are those of the range %s', (range, told) => {
  history(daysAgo([300, 9000], [60, 200], [10, 400], [0, 300]), { range });
  expect(facts()).toEqual(told);
});

test('a single price is no chart, and says when there will be one', () => {
  const start = formatDay(today() + 7);
  history([[today(), 250]]);
  expect(document.querySelector('.chart')).toBeNull();
  expect(document.body).toHaveTextContent(
    `One price so far, from ${formatDay(today())}. The chart starts with the next one, and the weekly change on ${start}`,
  );
});

test('three days are a chart, which says when the weekly change starts', () => {
  history([-40, -2, -1, 0].map((days) => [today() + days, 250]));
  expect(document.querySelector('.chart')).not.toBeNull();
  expect(document.body).toHaveTextContent(`weekly change starts on ${formatDay(today() + 5)}`);
});

test('a range with one price is no chart, and offers the longer ones', () => {
  history(daysAgo([200, 100], [0, 250]), { range: '1m' });
  expect(document.querySelector('.chart')).toBeNull();
  expect(document.body).toHaveTextContent('This range has only one price');
  expect(screen.getAllByRole('link')).toHaveLength(4);
});

test('the ranges are links that keep the variant', () => {
  history(trend(100, 200), { variant: 'foil_nm_english', range: '3m' });
  expect(screen.getByRole('link', { current: true })).toHaveTextContent('3 months');
  expect(screen.getAllByRole('link').map((range) => range.getAttribute('href'))).toEqual(
    ['&range=1m', '&range=3m', '', '&range=all'].map(
      (range) => `/cards/7?variant=foil_nm_english${range}#chart`,
    ),
  );
});

test('the Tab key crosses a year in a few stops, the last price among them', () => {
  history(trend(100, 200));
  const stops = screen
    .getAllByRole('img')
    .filter((point) => point.getAttribute('tabindex') === '0');
  expect(stops.length).toBeLessThanOrEqual(15);
  expect(stops.at(-1)).toHaveAccessibleName('$2.00 on Jun 30, 2026');
});
