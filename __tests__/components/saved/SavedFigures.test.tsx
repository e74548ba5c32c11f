/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { SavedFigures } from '@/components/saved/SavedFigures';

const FIGURES = { total: 10, lowest: 500, sample: false };

test.each([
  [{}, {}, '10 matches no change|Lowest $5.00 no change'],
  [{}, { total: 1210, lowest: 450 }, '1,210 matches 1,200 more|Lowest $4.50 down from $5.00'],
  [{}, { total: 1, lowest: 501 }, '1 match 9 fewer|Lowest $5.01 up from $5.00'],
  [{}, { total: 0, lowest: null }, '0 matches 10 fewer|No price was $5.00'],
  [{ lowest: null }, {}, '10 matches no change|Lowest $5.00 had no price'],
  [
    { sample: true, total: 3 },
    {},
    '10 matches|Lowest $5.00|Not compared: last opened with sample prices.',
  ],
  [{}, { sample: true }, '10 matches|Lowest $5.00|Not compared: last opened with real prices.'],
  [null, {}, '10 matches|Lowest $5.00|Open it to start following its changes.'],
])('from %j to %j reads "%s"', (before, now, text) => {
  const { container } = render(
    <SavedFigures
      baseline={before && { ...FIGURES, ...before, openedAt: '2026-07-01T00:00:00.000Z' }}
      summary={{ ...FIGURES, ...now, title: 'mew' }}
    />,
  );
  const lines = [...container.querySelectorAll('p, small')].map((line) => line.textContent?.trim());
  expect(lines.join('|')).toBe(text);
});
