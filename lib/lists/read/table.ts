// Reads a CSV or similar table by its header, whichever program wrote it.
import { parse } from 'csv-parse/sync';
import { formatCount } from '@/lib/format/counts';
import { isProblem, problem, type ListProblem } from '@/lib/lists/problem';
import type { ReadList } from '@/types/list';
import { columnsOf, columnTypeOf, type Columns } from './columns';
import type { Header } from './header';
import { isComment, isHeading, isTotal } from './headings';
import { cleanText, type Line } from './lines';
import { entryOf, unescapeCell, type Cells } from './row';

interface Row {
  /** Where it starts. */
  line: number;
  cells: string[];
}

function unclosedQuote(line: number): ListProblem {
  return problem(
    `Line ${formatCount(line)} opens a quotation mark (") and does not close it, so the rows after it cannot be told apart. Close or remove it.`,
  );
}

function readRecords(lines: readonly Line[], delimiter: string): Row[] | ListProblem {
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

/** `Yorion, Sky Nomad` without quotes spills into the next column, and pushes the rest along. */
function rejoinSplitName(cells: string[], columns: Columns, width: number): string[] {
  const [index] = columns.get('name') ?? [];
  const surplus = cells.findLastIndex((cell) => cell.trim() !== '') + 1 - width;
  if (index === undefined || surplus <= 0) return cells;
  const pieces = cells.slice(index, index + surplus + 1);
  return cells.toSpliced(index, pieces.length, pieces.join(', '));
}

export function readTable(lines: readonly Line[], header: Header): ReadList | ListProblem {
  const rows = readRecords(lines.slice(header.at), header.delimiter);
  if (isProblem(rows)) return rows;
  const headers = rows[0]?.cells ?? [];
  const columns = columnsOf(headers);
  const indexes = [...columns.values()].flat();
  const above = lines.slice(0, header.at).filter(({ text }) => !/^\W*sep=/i.test(text));
  const list: ReadList = {
    entries: [],
    skipped: above.map(({ number, text }) => ({ line: number, text: cleanText(text) })),
  };

  for (const { line, cells: raw } of rows.slice(1)) {
    const spansRows = (cell = ''): boolean =>
      cell.trim().includes('\n') && cell.includes(header.delimiter);
    if (indexes.some((index) => spansRows(raw[index]))) return unclosedQuote(line);
    const row = rejoinSplitName(raw, columns, headers.length);
    const cells: Cells = (type) =>
      (columns.get(type) ?? []).map((index) => unescapeCell(row[index] ?? '')).filter(Boolean);
    const warnings =
      row === raw
        ? []
        : ['This row has more cells than the header, so the name is taken to hold the extra ones.'];
    const entry = entryOf(line, cells, columns, warnings);

    const filled = row.filter((cell) => cell.trim() !== '');
    const [opening, [name]] = [cleanText(filled[0] ?? ''), cells('name')];
    const isHeaderAgain =
      filled.length > 1 && indexes.every((index) => columnTypeOf(row[index] ?? ''));
    const isSum = name ? isTotal(name) && entry.text === name : isTotal(opening);
    const isRule = !filled.some((cell) => /[\p{L}\p{N}]/u.test(cell)) && !name?.includes('_');
    const isAside =
      isRule || (filled.length === 1 ? isHeading(opening) : !name && isComment(opening));
    const text =
      entry.text && !isSum && !isAside && !isHeaderAgain
        ? entry.text
        : cleanText(filled.join(', '));
    if (isHeaderAgain || isSum || isAside) list.skipped.push({ line, text });
    else list.entries.push(Object.assign(entry, { text }));
  }
  return list;
}
