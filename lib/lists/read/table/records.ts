import { parse } from 'csv-parse/sync';
import { formatCount } from '@/lib/format/counts';
import { problem, type ListProblem } from '@/lib/lists/problem';
import { cleanText, type Line } from '@/lib/lists/read/lines';

export interface Row {
  /** Where it starts. */
  line: number;
  cells: string[];
}

export function unclosedQuote(line: number): ListProblem {
  return problem(
    `Line ${formatCount(line)} opens a quotation mark (") and does not close it, so the rows after it cannot be told apart. Close or remove it.`,
  );
}

export function readRecords(lines: readonly Line[], delimiter: string): Row[] | ListProblem {
  const rows: Row[] = [];
  let linesUsed = 0;
  const nextLine = (): number => lines[linesUsed]?.number ?? 0;
  // Spaces after a closing quote would make the parser keep both quotes as text.
  const padding = new RegExp(`" +(?=[${delimiter.replace(/[\\\]^]/, '\\$&')}]|$)`, 'g');
  try {
    parse(lines.map(({ text }) => `${text.replace(padding, '"')}\n`).join(''), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record(cells: string[], context) {
        rows.push({ line: nextLine(), cells });
        linesUsed = context.lines;
        return null;
      },
    });
    return rows;
  } catch {
    return unclosedQuote(nextLine());
  }
}

/** Removes the escaping that spreadsheets use to keep a cell as text: `'+2`, `="007"`. */
export function unescapeCell(cell = ''): string {
  if (cell === '') return cell;
  const text = cleanText(cell)
    .replace(/^'(?=\s*[=+\-@＝＋－＠\d])/, '')
    .replace(/^="(.*)"$/, '$1');
  return /^(?:n\/a|#n\/a|null|nan|[-–—])$/i.test(text) ? '' : text;
}
