/** Reads what `string_agg` joined. One string crosses from the database far faster than many rows. */
export function integersIn(joined: string | null | undefined): number[] {
  return JSON.parse(`[${joined ?? ''}]`);
}
