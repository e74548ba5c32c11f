import type { SnapshotProblem } from './problem';
import type { IncomingCard, PricePoint } from '@/types/card';

/** A stretch of a snapshot, on its way from one thread to another. */
export interface SnapshotBatch {
  cards: IncomingCard[];
  problems: SnapshotProblem[];
  /** In bytes of all the files. */
  progress: { file: string; done: number; total: number };
}

/** Copying millions of price points as objects would take longer than parsing them did. */
export interface PackedBatch {
  /** The batch without its prices. */
  json: string;
  /** For each variant in turn, the number of its points, and then each one's day and cents. */
  prices: Int32Array;
}

export function packBatch(batch: SnapshotBatch): PackedBatch {
  const variants = batch.cards.flatMap((card) => card.variants);
  const prices = new Int32Array(
    variants.reduce((sum, each) => sum + 1 + 2 * each.prices.length, 0),
  );
  let at = 0;
  for (const variant of variants) {
    prices[at++] = variant.prices.length;
    for (const point of variant.prices) {
      prices[at++] = point[0];
      prices[at++] = point[1];
    }
  }
  const cards = batch.cards.map((card) => ({
    ...card,
    variants: card.variants.map((variant) => ({ ...variant, prices: [] })),
  }));
  return { json: JSON.stringify({ ...batch, cards }), prices };
}

export function unpackBatch({ json, prices }: PackedBatch): SnapshotBatch {
  const batch: SnapshotBatch = JSON.parse(json);
  let at = 0;
  const take = (): number => prices[at++] ?? 0;
  for (const variant of batch.cards.flatMap((card) => card.variants)) {
    const points: PricePoint[] = [];
    for (let left = take(); left > 0; left--) points.push([take(), take()]);
    variant.prices = points;
  }
  return batch;
}
