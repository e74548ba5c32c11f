// Turns the sheets of an Excel workbook into lines with tabs between their cells.
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { formatCount } from '@/lib/format/counts';
import { isProblem, problem, type ListProblem } from '@/lib/lists/problem';
import { MOST_UNPACKED_BYTES } from '@/types/list-file';
import { cleanText, LONGEST_TEXT } from './lines';
import { spellOutMoney } from './workbook-money';

export interface Sheet {
  name: string;
  text: string;
}

/** Of all sheets, each counted up to its last filled row and column, since the library fills the gaps. */
const MOST_CELLS = 4_000_000;
const MOST_SHEETS = 1000;
/** Of all sheets. A workbook stores a text once, however many cells have it, so its size says nothing. */
const MOST_CHARACTERS = 32_000_000;
/** Small, so that the limit is noticed soon: a byte can unpack to a thousand. */
const CHUNK_BYTES = 8192;

const SAVE_AS_CSV = 'Save the sheet with the cards as CSV.';
const DAMAGED = problem(`This workbook is damaged or cut short. ${SAVE_AS_CSV}`);
const NO_WORKBOOK = problem(
  'This ZIP archive is no Excel workbook (.xlsx). Unpack it, or save the list as CSV.',
  415,
);
const TOO_LARGE = problem(
  `Unpacked, this workbook is larger than ${MOST_UNPACKED_BYTES / 2 ** 20} MB, which is the limit. ${SAVE_AS_CSV}`,
  413,
);
const TOO_WIDE = problem(
  `This workbook spans more than ${formatCount(MOST_CELLS)} cells, which is the limit. ${SAVE_AS_CSV}`,
  413,
);

const TOO_MANY_SHEETS = problem(
  `This workbook has more than ${formatCount(MOST_SHEETS)} sheets, which is the limit. ${SAVE_AS_CSV}`,
  413,
);
const TOO_MUCH_TEXT = problem(
  `This workbook’s cells have more than ${formatCount(MOST_CHARACTERS)} characters, which is the limit. ${SAVE_AS_CSV}`,
  413,
);

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
}

/** Counts the bytes as they come, since the sizes that an archive states may be false. */
function unpackXml(bytes: Uint8Array): Map<string, Buffer> | ListProblem {
  const files = new Map<string, Buffer>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (isLast) files.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (size > MOST_UNPACKED_BYTES) return TOO_LARGE;
  }
  return files;
}

/** A row or a cell, as in `<c r="B7">`. An empty one closes itself. */
const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<>]*>/g;
const SHEET = /<(?:\w+:)?sheet\s/g;

function cellsSpannedBy(xml: Buffer): number {
  let [rows, filledRows, columns] = [0, 0, 0];
  for (const [tag] of xml.toString('latin1').matchAll(ROW_OR_CELL)) {
    const address = /\sr\s*=\s*["']([^"']*)/.exec(tag)?.[1];
    if (address === undefined) continue;
    const [, letters, digits] = /^([A-Z]*)(\d+)$/.exec(address) ?? [];
    if (letters === undefined) return Infinity;
    rows = Math.max(rows, Number(digits));
    if (letters === '' || tag.endsWith('/>')) continue;
    filledRows = rows;
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return Math.max(rows, filledRows * columns);
}

/** Stops at the first cell too many, since several sheets may name the same cells. */
function isTooMuchText(sheets: readonly { data: unknown[][] }[]): boolean {
  let left = MOST_CHARACTERS;
  const lengthOf = (cell: unknown): number => 1 + Math.min(String(cell ?? '').length, LONGEST_TEXT);
  return sheets.some(({ data }) =>
    data.some((row) => (left -= row.reduce((sum: number, cell) => sum + lengthOf(cell), 1)) < 0),
  );
}

function textOf(cell: unknown): string {
  // A fourth decimal keeps 1.125 from being read as thousands.
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  const whole = cell instanceof Date ? cell.toJSON()?.slice(0, 10) : String(cell ?? '');
  // Cut first: cleaning all of a long note in every row would take minutes.
  const text = whole && cleanText(whole.slice(0, LONGEST_TEXT));
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[] | ListProblem> {
  try {
    const files = unpackXml(bytes);
    if (isProblem(files)) return files;
    if (![...files.keys()].some((name) => name.startsWith('xl/'))) {
      // Every whole archive ends on a list of its files.
      return Buffer.from(bytes).includes('PK\x05\x06') ? NO_WORKBOOK : DAMAGED;
    }
    if ([...files.values()].reduce((sum, xml) => sum + cellsSpannedBy(xml), 0) > MOST_CELLS)
      return TOO_WIDE;
    if ((files.get('xl/workbook.xml')?.toString().match(SHEET)?.length ?? 0) > MOST_SHEETS)
      return TOO_MANY_SHEETS;
    spellOutMoney(files);
    // The library gets an archive of just the files that were measured.
    const measured = zipSync(Object.fromEntries(files), { level: 0 });
    const sheets = await readXlsxFile(new Blob([measured]), { trim: false });
    if (isTooMuchText(sheets)) return TOO_MUCH_TEXT;
    return sheets.map(({ sheet, data }) => ({
      name: cleanText(sheet),
      text: data.map((row) => row.map(textOf).join('\t')).join('\n'),
    }));
  } catch {
    return DAMAGED;
  }
}
