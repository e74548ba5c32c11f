// Rows under a header, whichever program wrote them.
import { pace } from '@/lib/lists/pace';
import { isRefusal, type Refusal } from '@/lib/lists/refusal';
import type { Entry, Reading, ReadList, Wanted } from '@/types/list';
import { columnsOf, meaningOf, type Columns, type Meaning } from './columns';
import type { Header } from './header';
import { isComment, isHeading, isTotal } from './headings';
import { tidy, type Line } from './lines';
import { quantityDoubt, readQuantity } from './quantity';
import { readingsOf } from './readings';
import { readRecords, unclosedQuote } from './records';
import { isYes, readCondition, readFinish, readLanguage } from './variant-words';

/** The filled cells that have a meaning, the best first. */
type Cells = (meaning: Meaning) => string[];

/** Undoes what keeps a spreadsheet from taking text for a formula or a number: `'+2`, `="007"`. */
function plain(cell: string): string {
  const text = tidy(cell)
    .replace(/^'(?=\s*[=+\-@＝＋－＠\d])/, '')
    .replace(/^="(.*)"$/, '$1');
  return /^(?:n\/a|#n\/a|null|nan|[-–—])$/i.test(text) ? '' : text;
}

/** Yu-Gi-Oh! lists call this the edition. */
const isPrintRun = (text: string): boolean =>
  /^(?:(?:1st|first)(?: ed\w*\.?)?|limited)$/i.test(text);

function idsOf(cells: Cells): Entry['ids'] {
  // A spreadsheet may have dressed it as a number: 526,193 or 526193.0.
  const digits = (id?: string): string | undefined =>
    id && /^[\d,.' ]+$/.test(id) ? id.replace(/[.,]0{1,2}$|\D/g, '') : id;
  return {
    tcgplayer: digits(cells('tcgplayer')[0]),
    scryfall: cells('scryfall')[0]?.toLowerCase(),
    unlabelled: digits(cells('id')[0]),
  };
}

function entryOf(line: number, cells: Cells, columns: Columns, doubts: string[]): Entry {
  const [[name = ''], [count = ''], [grade = '']] = [
    cells('name'),
    cells('quantity'),
    cells('condition'),
  ];
  const counted = columns.has('quantity') ? readQuantity(count) : 1;
  if (counted === null) doubts.push(quantityDoubt(count));
  const graded = readCondition(grade);
  if (!graded) doubts.push(`The condition “${grade}” is not one that prices are kept for.`);

  const finish = [...cells('set').filter(isPrintRun), ...cells('finish').slice(0, 1)].map(
    readFinish,
  );
  const wanted: Wanted = {
    finish: finish.join(' ').trim() || (graded?.finish ?? null),
    condition: graded?.condition ?? null,
    language: readLanguage(cells('language')[0] ?? '') ?? graded?.language ?? null,
  };
  const sets = cells('set').filter((set) => !isPrintRun(set));
  const number = cells('number')[0]?.replace(/[.,]0+$/, '') ?? null;
  const stated: Reading = { ...wanted, quantity: counted ?? 1, name, sets, number };
  // A sheet of one's own may hold `Charizard 4/102` in the one cell.
  const typed = sets.length > 0 || number || !name ? [] : readingsOf(name, wanted);
  const [first = stated, ...rest] = typed.map((reading) => ({ ...stated, ...reading }));

  const ids = idsOf(cells);
  const place = [sets[0] && `(${sets[0]})`, number].filter(Boolean);
  const text = [name, ...place].join(' ').trim() || (Object.values(ids ?? {}).find(Boolean) ?? '');
  const [[game], [rarity]] = [cells('game'), cells('rarity')];
  const isProxy = cells('proxy').some(isYes);
  return { line, text, readings: [first, ...rest], ids, game, rarity, isProxy, doubts };
}

/** `Yorion, Sky Nomad` without quotes spills into the next column, and pushes the rest along. */
function mendName(cells: string[], columns: Columns, width: number): string[] {
  const [place] = columns.get('name') ?? [];
  const surplus = cells.findLastIndex((cell) => cell.trim() !== '') + 1 - width;
  if (place === undefined || surplus <= 0) return cells;
  const pieces = cells.slice(place, place + surplus + 1);
  return cells.toSpliced(place, pieces.length, pieces.join(', '));
}

export async function readTable(
  lines: readonly Line[],
  header: Header,
): Promise<ReadList | Refusal> {
  const rows = await readRecords(lines.slice(header.at), header.delimiter);
  if (isRefusal(rows)) return rows;
  const headers = rows[0]?.cells ?? [];
  const columns = columnsOf(headers);
  const places = [...columns.values()].flat();
  const above = lines.slice(0, header.at).filter(({ text }) => !/^\W*sep=/i.test(text));
  const list: ReadList = {
    entries: [],
    skipped: above.map(({ number, text }) => ({ line: number, text: tidy(text) })),
  };

  for (const { line, cells: raw } of rows.slice(1)) {
    await pace();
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
    else list.entries.push({ ...entry, text });
  }
  return list;
}
