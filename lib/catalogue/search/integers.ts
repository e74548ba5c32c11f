import { chunks } from '@/lib/format/chunks';

/** Reads what `string_agg` joined. One string crosses from the database far faster than many rows. */
export function integersIn(joined: string | null | undefined): number[] {
  return JSON.parse(`[${joined ?? ''}]`);
}

/** As `integersIn`, for a list of pairs. */
export function pairsIn(joined: string | null | undefined): [number, number][] {
  return chunks(integersIn(joined), 2).map(([first = 0, second = 0]) => [first, second]);
}

/** A 1 at each of these ids. For thousands of them, that is far quicker to make and to ask than a Set. */
export function flagsOf(ids: readonly number[]): Uint8Array {
  const flags = new Uint8Array(ids.reduce((most, id) => Math.max(most, id), 0) + 1);
  for (const id of ids) flags[id] = 1;
  return flags;
}

/** The ids that are in every list. */
export function inAll([first = [], ...others]: readonly (readonly number[])[]): number[] {
  const flags = others.map(flagsOf);
  return first.filter((id) => flags.every((each) => each[id]));
}
