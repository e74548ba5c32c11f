// Finds a table by its values, when its header is unknown or it has none.
import { isProblem } from '@/lib/lists/problem';
import { isHeading } from '@/lib/lists/read/headings';
import type { Line } from '@/lib/lists/read/lines';
import { areNames, areStatuses, isRunning, middleOf, mostly, typeOfValues } from './by-values';
import type { TableOptions } from './columns';
import { LINES_SEARCHED, SEPARATORS, type Header } from './header';
import { readRecords, splitter, unescapeCell } from './records';

/** It leaves `Yorion, Sky Nomad` whole. */
const TIGHT_COMMA = ',(?! )';
/** `4 Lightning Bolt`, `Lightning Bolt x4` */
const COUNTED_NAME = /^[x×(]?\d+[x×)]?\s+\S|\s(?:[x×]\s?\d+|\d+[x×])$/i;
const MOST_TYPED_COPIES = 60;

/** What a column's cells are, if that is more than text. */
function kindOf(cells: readonly string[], { isSet }: TableOptions): string | undefined {
  const values = cells.filter(Boolean);
  if (middleOf(values) !== undefined) return 'plain numbers';
  if (areStatuses(values)) return 'status';
  return typeOfValues(values) ?? (isSet && mostly(values, isSet) ? 'set' : undefined);
}

/** Whether rows without a header are better read as typed lines, such as `4,Lightning Bolt,M11,149`. */
function areTyped(columns: readonly string[][], kinds: readonly (string | undefined)[]): boolean {
  const [first = []] = columns;
  if (
    columns.length < 3 ||
    first.filter((cell) => COUNTED_NAME.test(cell)).length >= first.length / 2
  )
    return true;
  const count = middleOf(first);
  if (count === undefined || kinds.includes('number') || kinds.includes('status')) return false;
  return count <= MOST_TYPED_COPIES && !(isRunning(first) && first.length > 4);
}

function rowsOf(lines: readonly Line[], separator: string): string[][] {
  const records = readRecords(lines, separator);
  // Reading the table will say what is wrong with its quotation marks.
  const rows = isProblem(records) ? lines.map(({ text }) => splitter(separator)(text)) : records;
  return rows.map(({ cells }) => cells.slice(0, 200).map(unescapeCell));
}

function tableWith(
  lines: readonly Line[],
  separator: string,
  options: TableOptions,
): Header | null {
  const all = rowsOf(lines, separator);
  const filled = (row: readonly string[]): string[] => row.filter(Boolean);
  // A title may have a comma, but is narrower than most rows.
  const usual = all.map(({ length }) => length).sort((a, b) => a - b)[all.length >> 1] ?? 0;
  const at = all.findIndex((row) => filled(row).length > 1 && row.length >= Math.min(usual, 3));
  const cards = all.slice(at).filter((row) => filled(row).length > 1 || !isHeading(row.join('')));
  const [first = [], ...rest] = cards;
  const isWide = (row: readonly string[]): boolean => row.length >= Math.min(first.length, 3);
  if (at < 0 || cards.filter(isWide).length < cards.length * 0.8) return null;
  const columnsIn = (rows: readonly string[][]): string[][] =>
    first.map((_, index) => rows.map((row) => row[index] ?? ''));

  // A header has words where the rows below it have numbers.
  const isOverNumbers = (cells: readonly string[], index: number): boolean =>
    first[index] !== '' &&
    mostly(filled(cells), (cell) => /\d/.test(cell)) &&
    kindOf(cells, options) !== undefined;
  const isHeader = !/\d/.test(first.join('')) && columnsIn(rest).some(isOverNumbers);
  const columns = columnsIn(isHeader ? rest : cards);
  const kinds = columns.map((cells) => kindOf(cells, options));
  const hasText = columns.some((cells, index) => !kinds[index] && areNames(filled(cells)));
  // With spaces after its commas, `Yorion, Sky Nomad, IKO` has a name that only looks like two cells.
  const isProse =
    separator === ',' &&
    (cards.some((row) => row.length !== first.length) || (!kinds[0] && !kinds[1]));

  if (isHeader && (hasText || kinds.includes('number') || kinds.includes('scryfall')) && !isProse)
    return { at, separator, types: new Set() };
  if (!hasText || !kinds.some(Boolean) || isProse || areTyped(columns, kinds)) return null;
  // Lines above the first full row are read too, since they may be cards.
  return {
    at: /^\W*sep=/i.test(lines[0]?.text ?? '') ? 1 : 0,
    separator,
    types: new Set(),
    isMissing: true,
  };
}

/** Null if the lines are no table. */
export function findByValues(lines: readonly Line[], options: TableOptions): Header | null {
  const searched = lines.slice(0, LINES_SEARCHED);
  // A cell may have commas of its own, so they are tried last.
  for (const separator of [...SEPARATORS.filter((each) => each !== ','), TIGHT_COMMA, ',']) {
    const header = tableWith(searched, separator, options);
    if (header) return header;
  }
  return null;
}
