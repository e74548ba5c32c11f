import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { formatCount } from '@/lib/format/counts';
import { inChunks } from '@/lib/lists/pace';
import { refusal, type Refusal } from '@/lib/lists/refusal';
import type { Line } from './lines';

export interface Row {
  /** Where it starts. */
  line: number;
  cells: string[];
}

const LINES_AT_ONCE = 50;

export function unclosedQuote(line: number): Refusal {
  return refusal(
    `Line ${formatCount(line)} opens a quotation mark (") and does not close it, so the rows after it cannot be told apart. Close or remove it.`,
  );
}

/** Splits lines into cells, a few at a time. */
export async function readRecords(
  lines: readonly Line[],
  delimiter: string,
): Promise<Row[] | Refusal> {
  const rows: Row[] = [];
  let linesUsed = 0;
  const nextLine = (): number => lines[linesUsed]?.number ?? 0;
  const parser = parse({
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
  const isWhole = finished(parser.resume()).then(
    () => true,
    () => false,
  );
  // Spaces after a closing quote would make the parser keep both quotes as text.
  const padding = new RegExp(`" +(?=[${delimiter.replace(/[\\\]^]/, '\\$&')}]|$)`, 'g');
  for await (const some of inChunks(lines, LINES_AT_ONCE)) {
    parser.write(some.map(({ text }) => `${text.replace(padding, '"')}\n`).join(''));
  }
  parser.end();
  return (await isWhole) ? rows : unclosedQuote(nextLine());
}
