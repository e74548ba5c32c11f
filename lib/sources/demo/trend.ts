import { bell, type Dice } from './dice';

/** Days before the last: daily for a week, so that the weekly change is exact, then ever sparser. */
const AGES = [
  0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 14, 17, 21, 25, 30, 37, 44, 52, 60, 75, 90, 110, 130, 155, 180,
  205, 230, 255, 280, 308, 336, 365,
];

const MOVER_SHARE = 0.012;

/** A day's age, and the price then as a multiple of the last. */
export type TrendPoint = readonly [age: number, times: number];

/** A random walk back from the last day, so that the last price does not depend on it. */
export function trendOf(roll: Dice): TrendPoint[] {
  const volatility = 0.006 + roll() * 0.014;
  const drift = bell(roll) * 0.0007;
  // A mover rises or falls by a quarter to two thirds or so, over two days of the last week.
  const leap = roll() < MOVER_SHARE ? (0.25 + roll() * 0.3) * (roll() < 0.6 ? 1 : -1) : 0;
  const leapAge = 1 + Math.floor(roll() * 5);

  let level = 0;
  return AGES.map((age, index): TrendPoint => {
    const gap = age - (AGES[index - 1] ?? 0);
    level -= drift * gap + bell(roll) * volatility * Math.sqrt(gap);
    if (age === leapAge || age === leapAge + 1) level -= leap / 2;
    return [age, Math.exp(level)];
  }).reverse();
}
