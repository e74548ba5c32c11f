import { z } from 'zod';
import { readIsoDay } from '@/lib/format/days';
import { memoize } from '@/lib/format/memoize';
import { MAX_CENTS, type Day, type PricePoint } from '@/types/card';
import { quote } from './problem';

/** Millions of points share a few hundred days. */
export const readDay = memoize((text: string): Day | null => readIsoDay(text.trim()));

export function invalidDateMessage(value: unknown): string {
  return `the day ${quote(value)} is no date (YYYY-MM-DD)`;
}

/** The point, or what is wrong with it. */
function readPoint(point: unknown): PricePoint | string {
  if (!Array.isArray(point) || point.length !== 2) {
    return 'should be a day and cents, as in ["2024-02-15",37552]';
  }
  const text: unknown = point[0];
  const cents: unknown = point[1];
  const day = typeof text === 'string' ? readDay(text) : null;
  if (day === null) return invalidDateMessage(text);
  if (cents === null || cents === 0) return [day, 0];
  if (typeof cents !== 'number' || !Number.isInteger(cents)) {
    return `the price ${quote(cents)} is no whole number of cents (write $1.50 as 150)`;
  }
  if (cents < 0) return `the price ${cents} is negative`;
  if (cents > MAX_CENTS) return `the price ${cents} is over the limit of ${MAX_CENTS} cents`;
  return [day, cents];
}

/** One plain loop, because a schema for each point would take most of an import's time. */
export const priceSeries = z.unknown().transform((input, context): PricePoint[] => {
  if (!Array.isArray(input)) {
    context.issues.push({ code: 'invalid_type', expected: 'array', input });
    return z.NEVER;
  }
  const points: PricePoint[] = [];
  let lastDay = -Infinity;
  let inOrder = true;
  for (let index = 0; index < input.length; index++) {
    const point = readPoint(input[index]);
    if (typeof point === 'string') {
      context.issues.push({ code: 'custom', message: point, path: [index], input });
      return z.NEVER;
    }
    inOrder &&= point[0] > lastDay;
    lastDay = point[0];
    points.push(point);
  }
  return inOrder ? points : [...new Map(points)].sort(([a], [b]) => a - b);
});
