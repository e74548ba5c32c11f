import type { Card, Cents, Condition, Day, Variant } from '@/types/card';
import { bell, diceFor } from './dice';
import type { Product } from './product';
import { trendOf } from './trend';

/** A condition's share of the Near Mint price. Nobody lists a worn copy of a card below `from`. */
const GRADES: { condition: Condition; share: number; from: Cents }[] = [
  { condition: 'nm', share: 1, from: 0 },
  { condition: 'lp', share: 0.85, from: 15 },
  { condition: 'mp', share: 0.68, from: 100 },
  { condition: 'hp', share: 0.5, from: 500 },
  { condition: 'dmg', share: 0.33, from: 2000 },
];

const LEAST: Cents = 4;
const UNPRICED_SHARE = 0.004;

/** History starts with a set's presales, and is never shorter than they last. */
const PRESALE_DAYS = 14;

function variantsOf(
  card: Product['card'],
  printing: string,
  nearMint: Cents,
  lastDay: Day,
): Variant[] {
  const roll = diceFor(`${card.id} ${printing}`);
  const oldest = Math.max(0, lastDay - (card.set.released ?? -Infinity)) + PRESALE_DAYS;
  const trend = trendOf(roll).filter(([age]) => age <= oldest);
  return GRADES.filter(({ from }) => nearMint >= from).map(({ condition, share }) => {
    const cents = nearMint * share * (condition === 'nm' ? 1 : 0.95 + roll() * 0.1);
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
  const roll = diceFor(card.id);
  // Demand goes by the name, so that a card's reprints are dear or cheap together.
  const demand = bell(diceFor(card.name)) * 0.5 + bell(roll) * 0.25;
  const plain = Math.max(LEAST, typical * Math.exp(demand));
  const unpriced = roll() < UNPRICED_SHARE;

  const variants = [...printings].flatMap(([printing, premium]): Variant[] =>
    unpriced
      ? [{ printing, condition: 'nm', language: 'English', source: 'demo', prices: [] }]
      : variantsOf(card, printing, plain * premium * (0.9 + roll() * 0.2), lastDay),
  );
  return { ...card, variants };
}
