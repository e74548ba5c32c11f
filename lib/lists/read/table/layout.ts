import { groupBy } from '@/lib/format/group-by';
import type { Column, ColumnType } from '@/types/list-file';
import { likelyTypeOf, printingInHeading, rankOf } from './by-heading';
import { unescapeCell } from './records';

const BETWEEN_SENTENCES = /(?<=[.?]) (?=[A-Z“\d])/;
const MOST_NOTES = 20;

/** A column, with what its heading says besides its type. */
export interface Field extends Column {
  printing: string | null;
  /** It is not read, and may hold a remark about the card. */
  isRemark: boolean;
}

export interface Cell {
  field: Field;
  text: string;
}

/** Returns a row's filled cells of one type, the preferred column first. */
export type Cells = (type: ColumnType) => Cell[];

/** A table's columns by their type. */
export class Layout {
  private readonly byType: Map<ColumnType, Field[]>;

  constructor(columns: readonly Column[]) {
    const fields = columns.map((column) => ({
      ...column,
      printing: printingInHeading(column.heading),
      isRemark: column.by !== 'choice' && likelyTypeOf(column.heading) !== 'ignore',
    }));
    const rank = ({ by, heading }: Field): number => (by === 'choice' ? -1 : rankOf(heading));
    const useful = fields.filter(({ type, isRemark }) => type !== 'ignore' || isRemark);
    this.byType = groupBy(
      useful.sort((a, b) => rank(a) - rank(b)),
      ({ type }) => type,
    );
  }

  fields(type: ColumnType): readonly Field[] {
    return this.byType.get(type) ?? [];
  }

  has(type: ColumnType): boolean {
    return this.byType.has(type);
  }

  cellsOf(row: readonly string[]): Cells {
    return (type) =>
      this.fields(type).flatMap((field) => {
        const cell = row[field.index] ?? '';
        // Together, notes may be longer than a cell is kept.
        const parts = type === 'own-notes' ? cell.split(BETWEEN_SENTENCES, MOST_NOTES) : [cell];
        return parts.map(unescapeCell).flatMap((text) => (text ? { field, text } : []));
      });
  }
}
