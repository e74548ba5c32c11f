import { chunks } from '@/lib/format/chunks';

/** Reads what `string_agg` joined. One string crosses from the database far faster than many rows. */
export function integersIn(joined: string | null | undefined): number[] {
  return JSON.parse(`[${joined ?? ''}]`);
}

/** As `integersIn`, for a list of pairs. */
export function pairsIn(joined: string | null | undefined): [number, number][] {
  return chunks(integersIn(joined), 2).map(([first = 0, second = 0]) => [first, second]);
}
