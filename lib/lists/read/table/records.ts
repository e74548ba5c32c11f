// Splits lines into rows and cells. A CSV library cannot tell a stray quotation mark from a note of
// several lines, and would take the rows after one for the rest of its cell.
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

const PADDING = String.raw`[^\S\t]*`;
const QUOTED_TEXT = '[^"]*(?:""[^"]*)*';
const OPENING = new RegExp(`${PADDING}"(${QUOTED_TEXT})$`, 'y');
const STILL_OPEN = new RegExp(`^${QUOTED_TEXT}$`);

interface Split {
  cells: string[];
  /** A cell whose quotation mark the line does not close, and the text after that mark. */
  open?: { index: number; text: string };
}

/** Returns what splits one line into its cells. `separator` is a pattern. */
export function splitter(separator: string): (text: string) => Split {
  // Some programs do not double the marks within a cell: `""A" Cell Breeding Device"`.
  const sloppy = `(?:(?!${separator}${PADDING}").)*?`;
  const cell = new RegExp(
    `(?:${PADDING}"(?:(${QUOTED_TEXT})|(${sloppy}))"${PADDING}|(.*?))(?:(${separator})|$)`,
    'ys',
  );
  return (text) => {
    const split: Split = { cells: [] };
    for (cell.lastIndex = 0; ;) {
      OPENING.lastIndex = cell.lastIndex;
      const [, quoted, loose, plain = '', more] = cell.exec(text) ?? [];
      const rest = quoted === undefined ? OPENING.exec(text)?.[1] : undefined;
      if (rest !== undefined) split.open ??= { index: split.cells.length, text: rest };
      split.cells.push(quoted?.replaceAll('""', '"') ?? loose ?? plain);
      if (!more) return split;
    }
  };
}

/** Whether the later lines of a quoted cell have enough separators to be rows of their own. */
function areRows(
  texts: readonly string[],
  separator: string,
  least: number,
  header: string,
): boolean {
  // Prose has a space after its commas, and most tables have none.
  const between = new RegExp(/[,;] /.test(header) ? separator : `${separator}(?! )`);
  return texts.filter((text) => text.split(between).length > least).length >= texts.length / 2;
}

export function readRecords(lines: readonly Line[], separator: string): Row[] | ListProblem {
  const split = splitter(separator);
  const closing = new RegExp(`^(${QUOTED_TEXT})"${PADDING}(?:${separator}|$)`);
  const textAt = (at: number): string => lines[at]?.text ?? '';
  const rows: Row[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]?.number ?? 0;
    const first = split(textAt(at));
    const { cells } = first;
    let { open } = first;
    while (open) {
      let last = at + 1;
      while (last < lines.length && STILL_OPEN.test(textAt(last))) last++;
      const [closed, end = ''] = closing.exec(textAt(last)) ?? [];
      // Nothing closes it, so the mark is a part of the text.
      if (closed === undefined) break;
      const later = [...lines.slice(at + 1, last).map(({ text }) => text), end];
      const least = Math.max(1, open.index || (rows[0]?.cells.length ?? Infinity) - 1);
      if (areRows(later, separator, least, textAt(0))) return unclosedQuote(line);
      const rest = split(textAt(last).slice(closed.length));
      cells.splice(open.index, Infinity, [open.text, ...later].join('\n').replaceAll('""', '"'));
      open = rest.open && { ...rest.open, index: cells.length + rest.open.index };
      cells.push(...rest.cells);
      at = last;
    }
    rows.push({ line, cells });
  }
  return rows;
}

/** Removes the escaping that spreadsheets use to keep a cell as text: `'+2`, `="007"`. */
export function unescapeCell(cell = ''): string {
  if (cell === '') return cell;
  const text = cleanText(cell)
    .replace(/^'(?=\s*[=+\-@＝＋－＠\d])/, '')
    .replace(/^="(.*)"$/, '$1');
  return /^(?:n\/a|#n\/a|null|nan|[-–—])$/i.test(text) ? '' : text;
}
