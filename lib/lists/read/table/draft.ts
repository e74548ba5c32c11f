// A column while it is being judged.
import { ownershipOf, tickOf } from '@/lib/lists/read/ownership';
import type { Column, ColumnType } from '@/types/list-file';
import { exactTypeOf, likelyTypeOf } from './by-heading';
import { unescapeCell, type Row } from './records';

export interface Draft extends Omit<Column, 'decimals' | 'isEuropeanScale'> {
  /** Its different values. */
  values: string[];
  /** Its cells, row by row. */
  cells(): string[];
}

/** A column is judged by this many of its different values. */
const VALUES_JUDGED = 200;
const ROWS_JUDGED = 2000;
const SAMPLES = 3;

function valuesIn(rows: readonly Row[], index: number): string[] {
  const values = new Set<string>();
  for (const { cells } of rows) {
    if (cells[index] && values.add(cells[index]).size >= VALUES_JUDGED) break;
  }
  return [...new Set([...values].map(unescapeCell))].filter(Boolean);
}

export function draftOf(heading: string, index: number, rows: readonly Row[]): Draft {
  // The header may come again further down. `Owned` under `Owned` is a value, though.
  const isValue = (value: string): boolean =>
    value !== heading || ownershipOf(value) !== undefined || tickOf(value) === true;
  const values = valuesIn(rows, index).filter(isValue);
  return {
    index,
    heading,
    type: exactTypeOf(heading) ?? 'ignore',
    by: 'heading',
    samples: values.slice(0, SAMPLES),
    mayBeCount: false,
    values,
    cells: () => rows.slice(0, ROWS_JUDGED).map(({ cells }) => unescapeCell(cells[index])),
  };
}

export const has = (drafts: readonly Draft[], type: ColumnType): boolean =>
  drafts.some((draft) => draft.type === type);

export const unreadIn = (drafts: readonly Draft[]): Draft[] =>
  drafts.filter(
    ({ type, by, values }) => type === 'ignore' && by !== 'choice' && values.length > 0,
  );

/** Its heading does not say that it is about something else, such as a price or a binder. */
export const isOpen = ({ heading }: Draft): boolean => likelyTypeOf(heading) !== 'ignore';

export function retype(draft: Draft, type: ColumnType): void {
  Object.assign(draft, { type, by: 'values' });
}
