import type { Line } from '@/lib/lists/read/lines';
import { ownershipOf, tickOf } from '@/lib/lists/read/ownership';
import { isPrinting } from '@/lib/identify/variants';
import type { ColumnType } from '@/types/list-file';
import { exactTypeOf } from './by-heading';
import { isCardNumber } from './by-values';
import { unescapeCell } from './records';

/** A title and notes may come before the header, so search this many lines. */
export const LINES_SEARCHED = 20;
export const SEPARATORS = [',', ';', '\t', '\\|'];
const ID_TYPES: readonly ColumnType[] = ['tcgplayer', 'scryfall', 'cardmarket', 'passcode', 'id'];

export interface Header {
  /** The index of the table's first line. */
  at: number;
  /** A pattern for what stands between two cells. */
  separator: string;
  /** What its known headings stand for. */
  types: Set<ColumnType>;
  /** The first line is a row like the others. */
  isMissing?: boolean;
}

/** `Holo`, `No` and `Owned` are headings, and also values. */
const VALUE_TESTS: ((cell: string) => boolean)[] = [
  isPrinting,
  (cell) => !/\d/.test(cell) && tickOf(cell) !== undefined,
  (cell) => ownershipOf(cell) !== undefined,
];

/** What a line's cells stand for as headings. `others` are the lines around it. */
function typesIn(cells: readonly string[], others: readonly string[][]): Set<ColumnType> {
  const types = cells.map(
    (cell) => exactTypeOf(cell) ?? (ownershipOf(cell) === 'owned' ? 'status' : undefined),
  );
  const isValue = (index: number): boolean =>
    !types.includes('name') &&
    VALUE_TESTS.some(
      (test) => test(cells[index] ?? '') && others.some((row) => test(row[index] ?? '')),
    );
  return new Set(types.flatMap((type, index) => (type && !isValue(index) ? type : [])));
}

/** Finds the line and separator with the most known columns. Null if there is no such line. */
export function findHeader(lines: readonly Line[]): Header | null {
  const [, declared] = /^\W?"?sep=(.)/i.exec(lines[0]?.text ?? '') ?? [];
  let best: Header | null = null;
  for (const separator of declared ? [declared.replace(/\W/, '\\$&'), ...SEPARATORS] : SEPARATORS) {
    const rows = lines
      .slice(0, LINES_SEARCHED)
      .map(({ text }) => text.split(new RegExp(separator), 200))
      .map((cells) => cells.map((cell) => unescapeCell(cell.replaceAll('"', ''))));
    for (const [at, cells] of rows.entries()) {
      const types = typesIn(cells, rows.toSpliced(at, 1));
      const opensWithCopies =
        at === 0 && rows.length > 1 && (types.has('quantity') || types.has('status'));
      // A lone "Name" is not a table header: commas in the lines below are part of the names.
      const isTable =
        cells.length > 1
          ? types.size > 1 || types.has('name') || (opensWithCopies && !/\d/.test(cells.join()))
          : at === 0 && ID_TYPES.some((type) => types.has(type));
      const isRow =
        cells.some((cell) => /^\W*\d+\W*$/.test(cell) || isCardNumber(cell)) && types.size < 3;
      if (isTable && !isRow && types.size > (best?.types.size ?? 0))
        best = { at, separator, types };
    }
  }
  return best;
}
