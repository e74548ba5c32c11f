import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null;

export type NamedCells = Record<string, Cell | undefined>;

/** Amounts such as `-3.50` must stay numbers. */
const NUMBER = /^-?\d+(\.\d+)?$/;

/** With any apostrophes before it, so that taking one off gives the text back. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** A spreadsheet runs text that starts with = + - or @ as a formula. An apostrophe prevents that. */
function escapeFormula(cell: Cell): Cell {
  const isFormula = typeof cell === 'string' && FORMULA.test(cell) && !NUMBER.test(cell);
  return isFormula ? `'${cell}` : cell;
}

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

export function inColumns(columns: readonly string[], cells: NamedCells): Cell[] {
  return columns.map((column) => cells[column] ?? null);
}

export function csvText(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map(escapeFormula)),
    { record_delimiter: 'windows', quoted_match: /[\r\n]/ },
  );
}

/** A download that Excel reads as UTF-8. */
export function csvDownload(
  text: string,
  name: string,
  headers: Record<string, string> = {},
): Response {
  return new Response(`\uFEFF${text}`, {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${name.replace(/[^\w.-]/g, '')}"`,
      'x-robots-tag': 'noindex',
      ...headers,
    },
  });
}
