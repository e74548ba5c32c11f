import type { Line } from '@/lib/lists/read/lines';
import type { ColumnType } from '@/types/list-file';
import { exactTypeOf } from './by-heading';
import { typeOfValues } from './by-values';

/** A title and notes may come before the header, so search this many lines. */
const LINES_SEARCHED = 20;
const DELIMITERS = [',', ';', '\t', '|'];
const ID_TYPES: readonly ColumnType[] = ['tcgplayer', 'scryfall', 'cardmarket', 'passcode', 'id'];

export interface Header {
  /** The index of the header line. */
  at: number;
  delimiter: string;
  /** What its known headings stand for. */
  types: Set<ColumnType>;
}

/** A first line of plain words, above rows of as many cells with a column of numbers or ids. */
function findUnknownHeader(lines: readonly Line[]): Header | null {
  for (const delimiter of DELIMITERS) {
    const [first = [], ...rows] = lines.map(({ text }) => text.split(delimiter, 200));
    const even = rows.filter((row) => row.length === first.length);
    if (first.length < 2 || even.length < rows.length * 0.8 || /\d/.test(first.join(''))) continue;
    const types = first.map((_, at) =>
      typeOfValues(even.map((row) => row[at]?.replace(/["\s]/g, '') ?? '')),
    );
    if (types.includes('number') || types.includes('scryfall'))
      return { at: 0, delimiter, types: new Set() };
  }
  return null;
}

/** Finds the line and delimiter with the most known columns. Null if there is no table. */
export function findHeader(lines: readonly Line[]): Header | null {
  const [, declared] = /^\W?"?sep=(.)/i.exec(lines[0]?.text ?? '') ?? [];
  const searched = lines.slice(0, LINES_SEARCHED);
  let best: Header | null = null;
  for (const [at, { text }] of searched.entries()) {
    for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
      const cells = text.split(delimiter, 200);
      const types = new Set(cells.flatMap((cell) => exactTypeOf(cell) ?? []));
      // A lone "Name" is not a table header: commas in the lines below are part of the names.
      const isTable =
        cells.length > 1
          ? types.size > 1 || types.has('name')
          : at === 0 && ID_TYPES.some((type) => types.has(type));
      const isCount = cells.some((cell) => /^\W*\d+\W*$/.test(cell)) && types.size < 3;
      if (isTable && !isCount && types.size > (best?.types.size ?? 0)) {
        best = { at, delimiter, types };
      }
    }
  }
  return best ?? findUnknownHeader(searched);
}
