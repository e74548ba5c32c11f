import type { Card, Cents } from '@/types/card';

/** A real card that has yet to be priced. */
export interface Product {
  card: Omit<Card, 'variants'>;
  /** What a card of its rarity and renown tends to cost. */
  typical: Cents;
  /** Each printing, and how many times the typical price it fetches. */
  printings: ReadonlyMap<string, number>;
}
