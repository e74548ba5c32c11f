import { groupBy } from '@/lib/format/group-by';

export interface Copy {
  line: number;
  code: string;
}

/** Formats that write a code for each copy. Equal ones are counted, at the place of the first. */
export function countCopies(copies: readonly Copy[]): (Copy & { quantity: number })[] {
  return Array.from(
    groupBy(copies, ({ code }) => code),
    ([code, same]) => ({
      code,
      line: same[0]?.line ?? 1,
      quantity: same.length,
    }),
  );
}
