import { columnsOf, type Columns } from './columns';
import type { Line } from './lines';

/** A title and notes may come before the header, so search this many lines. */
const LINES_SEARCHED = 20;
const DELIMITERS = [',', ';', '\t', '|'];

export interface Header {
  /** The index of the header line. */
  at: number;
  delimiter: string;
  cells: string[];
  columns: Columns;
}

/** Finds the line and delimiter with the most known columns. Null if there is no table. */
export function findHeader(lines: readonly Line[]): Header | null {
  const [, declared] = /^\W?"?sep=(.)/i.exec(lines[0]?.text ?? '') ?? [];
  let best: Header | null = null;
  for (const [at, { text }] of lines.slice(0, LINES_SEARCHED).entries()) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const cells = text.split(delimiter, 200);
      const columns = columnsOf(cells);
      // A lone "Name" is not a table header: commas in the lines below are part of the names.
      const isTable =
        cells.length > 1
          ? columns.size > 1 || columns.has('name')
          : at === 0 && (columns.has('tcgplayer') || columns.has('scryfall') || columns.has('id'));
      const isCount = cells.some((cell) => /^\W*\d+\W*$/.test(cell)) && columns.size < 2;
      if (isTable && !isCount && columns.size > (best?.columns.size ?? 0)) {
        best = { at, delimiter, cells, columns };
      }
    }
  }
  return best;
}
