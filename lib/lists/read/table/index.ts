// Reads a CSV or similar table, whichever program wrote it.
import { isProblem, problem, type ListProblem } from '@/lib/lists/problem';
import { exclusionUnder, isComment, isHeading, isTotal } from '@/lib/lists/read/headings';
import { cleanText, type Line } from '@/lib/lists/read/lines';
import type { ColumnType, ReadList } from '@/types/list-file';
import { columnsOf, unknownChoice, type TableOptions } from './columns';
import type { Header } from './header';
import { keptReader } from './kept';
import { Layout } from './layout';
import { readRecords, unclosedQuote, unescapeCell } from './records';
import { entriesOf } from './row';

export type { TableOptions };

const MOST_COLUMNS = 200;
const CARD_TYPES: readonly ColumnType[] = [
  'name',
  'number',
  'tcgplayer',
  'scryfall',
  'cardmarket',
  'passcode',
  'id',
];
const SURPLUS =
  'This row has more cells than the header, so the name is taken to hold the extra ones.';

/** `Yorion, Sky Nomad` without quotes spills into the next column, and pushes the rest along. */
function rejoinSplitName(cells: string[], layout: Layout, width: number): string[] {
  const [name] = layout.fields('name');
  const surplus = cells.findLastIndex((cell) => cell.trim() !== '') + 1 - width;
  if (!name || surplus <= 0) return cells;
  const pieces = cells.slice(name.index, name.index + surplus + 1);
  return cells.toSpliced(name.index, pieces.length, pieces.join(', '));
}

/** Whether a row is the header again, a total, a rule, a heading or a comment. */
function isNoCard(
  filled: readonly string[],
  name: string | undefined,
  text: string,
  headings: readonly string[],
): boolean {
  const opening = cleanText(filled[0] ?? '');
  if (filled.length > 1 && filled.every((cell) => headings.includes(unescapeCell(cell))))
    return true;
  if (name ? isTotal(name) && text === name : isTotal(opening)) return true;
  if (!filled.some((cell) => /[\p{L}\p{N}]/u.test(cell)) && !name?.includes('_')) return true;
  return filled.length === 1 ? isHeading(opening) : !name && isComment(opening);
}

export function readTable(
  lines: readonly Line[],
  header: Header,
  options: TableOptions,
): ReadList | ListProblem {
  const records = readRecords(lines.slice(header.at), header.separator);
  if (isProblem(records)) return records;
  const isHeaded = !header.isMissing;
  const rows = isHeaded ? records.slice(1) : records;
  const width = records.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const headings = isHeaded
    ? (records[0]?.cells.map(unescapeCell) ?? [])
    : Array.from({ length: width }, (_, at) => `Column ${at + 1}`);
  if (headings.length > MOST_COLUMNS)
    return problem(`This table has more than ${MOST_COLUMNS} columns, which is the limit.`, 413);
  const found = `The header is: ${cleanText(headings.join(', '))}`;
  const unknown = unknownChoice(headings, options);
  if (unknown) return problem(`This table has no column “${unknown}”. ${found}`);

  const columns = columnsOf(headings, rows, options, isHeaded);
  const layout = new Layout(columns);
  if (!CARD_TYPES.some((type) => layout.has(type)) && !options.columns?.size)
    return problem(`No column names the cards. Call one of them “Name”. ${found}`);
  const above = lines.slice(0, header.at).filter(({ text }) => !/^\W*sep=/i.test(text));
  const list: ReadList = {
    entries: [],
    skipped: above.map(({ number, text }) => ({ line: number, text: cleanText(text) })),
    columns: columns.filter(({ heading, samples }) => heading || samples.length > 0),
  };

  const keptIn = keptReader(columns);
  let exclusion: string | undefined;
  for (const { line, cells: raw } of rows) {
    // A name may have commas, so a stray mark before one leaves open where it ends.
    if (layout.fields('name').some(({ index }) => /^ *"[^"]*$/.test(raw[index] ?? '')))
      return unclosedQuote(line);
    const row = rejoinSplitName(raw, layout, headings.length);
    const cells = layout.cellsOf(row);
    const entries = entriesOf(line, cells, layout, row === raw ? [] : [SURPLUS]);
    const filled = row.filter((cell) => cell.trim() !== '');
    const whole = (): string => cleanText(filled.join(', '));
    // A lone `Wanted` under the names may be a card.
    const section =
      filled.length === 1 && (!isHeaded || isHeading(whole()))
        ? exclusionUnder(whole())
        : undefined;
    if (section || isNoCard(filled, cells('name')[0]?.text, entries[0]?.text ?? '', headings)) {
      list.skipped.push({ line, text: whole() });
      if (filled.length === 1) exclusion = section;
    } else {
      for (const entry of entries)
        list.entries.push({
          ...entry,
          text: entry.text || whole(),
          exclusion: entry.exclusion ?? exclusion,
          kept: keptIn(row, cells),
        });
    }
  }
  return list;
}
