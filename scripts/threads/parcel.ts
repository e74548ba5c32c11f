import type { SnapshotProblem } from '@/lib/sources/snapshot';
import type { IncomingCard, PricePoint } from '@/types/card';

/** A stretch of a snapshot, on its way from one thread to another. */
export interface Parcel {
  cards: IncomingCard[];
  problems: SnapshotProblem[];
  /** In bytes of all the files. */
  progress: { file: string; done: number; total: number };
}

/** Copying millions of price points as objects would take longer than parsing them did. */
export interface SealedParcel {
  /** The parcel without its prices. */
  json: string;
  /** For each variant in turn, the number of its points, and then each one's day and cents. */
  prices: Int32Array;
}

export function sealParcel(parcel: Parcel): SealedParcel {
  const variants = parcel.cards.flatMap((card) => card.variants);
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
  const cards = parcel.cards.map((card) => ({
    ...card,
    variants: card.variants.map((variant) => ({ ...variant, prices: [] })),
  }));
  return { json: JSON.stringify({ ...parcel, cards }), prices };
}

export function openParcel({ json, prices }: SealedParcel): Parcel {
  const parcel: Parcel = JSON.parse(json);
  let at = 0;
  const take = (): number => prices[at++] ?? 0;
  for (const variant of parcel.cards.flatMap((card) => card.variants)) {
    const points: PricePoint[] = [];
    for (let left = take(); left > 0; left--) points.push([take(), take()]);
    variant.prices = points;
  }
  return parcel;
}
