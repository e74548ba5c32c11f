// Rows under a header, whichever program wrote them.
import { isProblem, type ListProblem } from '@/lib/lists/problem';
import type { ReadList } from '@/types/list';
import { columnsOf, meaningOf, type Columns } from './columns';
import type { Header } from './header';
import { isComment, isHeading, isTotal } from './headings';
import { tidy, type Line } from './lines';
import { readRecords, unclosedQuote } from './records';
import { entryOf, plain, type Cells } from './row';

/** `Yorion, Sky Nomad` without quotes spills into the next column, and pushes the rest along. */
function mendName(cells: string[], columns: Columns, width: number): string[] {
  const [place] = columns.get('name') ?? [];
  const surplus = cells.findLastIndex((cell) => cell.trim() !== '') + 1 - width;
  if (place === undefined || surplus <= 0) return cells;
  const pieces = cells.slice(place, place + surplus + 1);
  return cells.toSpliced(place, pieces.length, pieces.join(', '));
}

export function readTable(lines: readonly Line[], header: Header): ReadList | ListProblem {
  const rows = readRecords(lines.slice(header.at), header.delimiter);
  if (isProblem(rows)) return rows;
  const headers = rows[0]?.cells ?? [];
  const columns = columnsOf(headers);
  const places = [...columns.values()].flat();
  const above = lines.slice(0, header.at).filter(({ text }) => !/^\W*sep=/i.test(text));
  const list: ReadList = {
    entries: [],
    skipped: above.map(({ number, text }) => ({ line: number, text: tidy(text) })),
  };

  for (const { line, cells: raw } of rows.slice(1)) {
    const swallows = (cell = ''): boolean =>
      cell.trim().includes('\n') && cell.includes(header.delimiter);
    if (places.some((place) => swallows(raw[place]))) return unclosedQuote(line);
    const row = mendName(raw, columns, headers.length);
    const cells: Cells = (meaning) =>
      (columns.get(meaning) ?? []).map((place) => plain(row[place] ?? '')).filter(Boolean);
    const doubts =
      row === raw
        ? []
        : ['This row has more cells than the header, so the name is taken to hold the extra ones.'];
    const entry = entryOf(line, cells, columns, doubts);

    const filled = row.filter((cell) => cell.trim() !== '');
    const [opening, [name]] = [tidy(filled[0] ?? ''), cells('name')];
    const isHeaderAgain = filled.length > 1 && places.every((place) => meaningOf(row[place] ?? ''));
    const isSum = name ? isTotal(name) && entry.text === name : isTotal(opening);
    const isRule = !filled.some((cell) => /[\p{L}\p{N}]/u.test(cell)) && !name?.includes('_');
    const isAside =
      isRule || (filled.length === 1 ? isHeading(opening) : !name && isComment(opening));
    const text =
      entry.text && !isSum && !isAside && !isHeaderAgain ? entry.text : tidy(filled.join(', '));
    if (isHeaderAgain || isSum || isAside) list.skipped.push({ line, text });
    else list.entries.push(Object.assign(entry, { text }));
  }
  return list;
}
