import type { Card, Cents, Condition, Day, Variant } from '@/types/card';

/** A real card that has yet to be priced. */
export interface Product {
  card: Omit<Card, 'variants'>;
  /** What a card of its rarity and popularity tends to cost. */
  typical: Cents;
  /** Each printing, and how many times the typical price it fetches. */
  printings: ReadonlyMap<string, number>;
}

/** Returns a number from 0 up to 1. */
type Random = () => number;

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >>> 0;
}

/** The same seed gives the same numbers on every machine. */
function seededRandom(seed: string): Random {
  let state = 1;
  for (let at = 0; at < seed.length; at++) state = scramble(state + seed.charCodeAt(at));
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    return scramble(state) / 2 ** 32;
  };
}

/** A bell curve around 0, with a deviation of 1 and nothing beyond 3. */
function randomNormal(random: Random): number {
  return (random() + random() + random() - 1.5) * 2;
}

/** Days before the last: daily for a week, so that the weekly change is exact, then ever sparser. */
const AGES = [
  0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 14, 17, 21, 25, 30, 37, 44, 52, 60, 75, 90, 110, 130, 155, 180,
  205, 230, 255, 280, 308, 336, 365,
];

const MOVER_SHARE = 0.012;

/** A day's age, and the price then as a multiple of the last. */
type TrendPoint = readonly [age: number, times: number];

/** A random walk back from the last day, so that the last price does not depend on it. */
function trendOf(random: Random): TrendPoint[] {
  const volatility = 0.006 + random() * 0.014;
  const drift = randomNormal(random) * 0.0007;
  // A mover rises or falls by a quarter to two thirds or so, over two days of the last week.
  const leap = random() < MOVER_SHARE ? (0.25 + random() * 0.3) * (random() < 0.6 ? 1 : -1) : 0;
  const leapAge = 1 + Math.floor(random() * 5);

  let level = 0;
  return AGES.map((age, index): TrendPoint => {
    const gap = age - (AGES[index - 1] ?? 0);
    level -= drift * gap + randomNormal(random) * volatility * Math.sqrt(gap);
    if (age === leapAge || age === leapAge + 1) level -= leap / 2;
    return [age, Math.exp(level)];
  }).reverse();
}

/** A condition's share of the Near Mint price. Nobody lists a worn copy of a card below `from`. */
const GRADES: { condition: Condition; share: number; from: Cents }[] = [
  { condition: 'nm', share: 1, from: 0 },
  { condition: 'lp', share: 0.85, from: 15 },
  { condition: 'mp', share: 0.68, from: 100 },
  { condition: 'hp', share: 0.5, from: 500 },
  { condition: 'dmg', share: 0.33, from: 2000 },
];

const MIN_PRICE: Cents = 4;
const UNPRICED_SHARE = 0.004;

/** History starts with a set's presales, and is never shorter than they last. */
const PRESALE_DAYS = 14;

function variantsOf(
  card: Product['card'],
  printing: string,
  nearMint: Cents,
  lastDay: Day,
): Variant[] {
  const random = seededRandom(`${card.id} ${printing}`);
  const oldest = Math.max(0, lastDay - (card.set.released ?? -Infinity)) + PRESALE_DAYS;
  const trend = trendOf(random).filter(([age]) => age <= oldest);
  return GRADES.filter(({ from }) => nearMint >= from).map(({ condition, share }) => {
    const cents = nearMint * share * (condition === 'nm' ? 1 : 0.95 + random() * 0.1);
    return {
      printing,
      condition,
      language: 'English',
      source: 'demo',
      prices: trend.map(([age, times]) => [lastDay - age, Math.max(1, Math.round(cents * times))]),
    };
  });
}

export function withSamplePrices({ card, typical, printings }: Product, lastDay: Day): Card {
  const random = seededRandom(card.id);
  // Demand goes by the name, so that a card's reprints are dear or cheap together.
  const demand = randomNormal(seededRandom(card.name)) * 0.5 + randomNormal(random) * 0.25;
  const plain = Math.max(MIN_PRICE, typical * Math.exp(demand));
  const unpriced = random() < UNPRICED_SHARE;

  const variants = [...printings].flatMap(([printing, premium]): Variant[] =>
    unpriced
      ? [{ printing, condition: 'nm', language: 'English', source: 'demo', prices: [] }]
      : variantsOf(card, printing, plain * premium * (0.9 + random() * 0.2), lastDay),
  );
  return { ...card, variants };
}
