/** Reads what `string_agg` joined. One string crosses from the database far faster than many rows. */
export function integersIn(joined: string | null | undefined): number[] {
  return JSON.parse(`[${joined ?? ''}]`);
}

/** As `integersIn`, for a list of pairs. */
export function pairsIn(joined: string | null | undefined): [number, number][] {
  const all = integersIn(joined);
  const pairs: [number, number][] = [];
  for (let at = 0; at < all.length; at += 2) pairs.push([all[at] ?? 0, all[at + 1] ?? 0]);
  return pairs;
}
