import { columnsOf, type Columns } from './columns';
import type { Line } from './lines';

/** How far down a title and its notes may push the header. */
const LINES_SEARCHED = 20;
const DELIMITERS = [',', ';', '\t', '|'];

export interface Header {
  /** Its place among the lines. */
  at: number;
  delimiter: string;
  cells: string[];
  columns: Columns;
}

/** The line, and the separator, that give the most columns with a meaning. Null for typed lines. */
export function findHeader(lines: readonly Line[]): Header | null {
  const [, declared] = /^\W?"?sep=(.)/i.exec(lines[0]?.text ?? '') ?? [];
  let best: Header | null = null;
  for (const [at, { text }] of lines.slice(0, LINES_SEARCHED).entries()) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const cells = text.split(delimiter, 200);
      const columns = columnsOf(cells);
      // A lone "Name" heads typed lines, whose commas belong to the names.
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
