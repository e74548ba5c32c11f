import { isProblem, problem, TOO_LARGE, TOO_LONG, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_BYTES, MOST_LIST_LINES, type ReadList } from '@/types/list-file';
import { isRiftboundCodes, readRiftboundCodes } from './decks/riftbound';
import { isXmlDeck, readXmlDeck } from './decks/xml';
import { isYdk, isYdke, readYdk, readYdke } from './decks/yugioh';
import { WESTERN } from './code-pages';
import { decode } from './decode';
import { cleanText, filledLines } from './lines';
import { readTable, type TableOptions } from './table';
import { findHeader } from './table/header';
import { findByValues } from './table/unlabelled';
import { readTyped } from './typed';
import { isZip, readWorkbook } from './workbook';

export interface ReadOptions extends TableOptions {
  sheet?: string | null;
}

const MARKUP = /^\s*(?:<\?xml|<!doctype|<html|<table|<deck|\{\s*"|\[\s*[{"])/i;
const NO_CARDS = problem(
  'This list has no cards. Put one on each line, such as “4 Lightning Bolt”.',
);

function readAnyFormat(text: string, options: ReadOptions): ReadList | ListProblem {
  if (isXmlDeck(text)) return readXmlDeck(text);
  if (MARKUP.test(text.slice(0, 200))) {
    return problem(
      'This is HTML, JSON, or XML other than a .dek or .cod deck. Export the list as CSV or as plain text.',
      415,
    );
  }
  const lines = filledLines(text);
  if (isProblem(lines)) return lines;
  if (isYdke(lines)) return readYdke(lines);
  if (isYdk(lines)) return readYdk(lines);
  if (isRiftboundCodes(lines)) return readRiftboundCodes(lines);
  const header = findHeader(lines) ?? findByValues(lines, options);
  return header ? readTable(lines, header, options) : readTyped(lines);
}

function readText(text: string, options: ReadOptions): ReadList | ListProblem {
  const list = readAnyFormat(text.replace(/^\uFEFF+/, ''), options);
  if (isProblem(list)) return list;
  if (list.entries.length > MOST_LIST_LINES) return TOO_LONG;
  list.entries.forEach((entry, at) => {
    const before = list.entries[at - 1];
    if (before?.line === entry.line) entry.part = (before.part ?? 1) + 1;
  });
  return list.entries.length > 0 ? list : NO_CARDS;
}

/** Unless a sheet is chosen: the first with a table of cards, or else the first with any text. */
async function readSheet(bytes: Uint8Array, options: ReadOptions): Promise<ReadList | ListProblem> {
  const sheets = await readWorkbook(bytes);
  if (isProblem(sheets)) return sheets;
  const names = sheets.map(({ name }) => name);
  const asked = options.sheet?.toLowerCase();
  const hasTable = ({ text }: { text: string }): boolean => {
    const lines = filledLines(text);
    return isProblem(lines) || (findHeader(lines)?.types.has('name') ?? false);
  };
  const sheet = asked
    ? (sheets.find(({ name }) => name.toLowerCase() === asked) ?? sheets[Number(asked) - 1])
    : (sheets.find(hasTable) ?? sheets.find(({ text }) => text.trim() !== ''));
  if (!sheet && !asked) return NO_CARDS;
  if (!sheet) {
    const all = cleanText(names.join(', '));
    const message = `This workbook has no sheet “${options.sheet}”. Its sheets are: ${all}.`;
    return { ...problem(message), sheets: { names, chosen: '' } };
  }
  const list = readText(sheet.text, options);
  const read = list === NO_CARDS ? problem(`The sheet “${sheet.name}” has no cards.`) : list;
  return { ...read, sheets: { names, chosen: sheet.name } };
}

/** Parses pasted text or a file into list entries. */
export async function readList(
  source: string | Uint8Array,
  options: ReadOptions = {},
): Promise<ReadList | ListProblem> {
  if (source.length > MOST_LIST_BYTES) return TOO_LARGE;
  if (typeof source === 'string') return readText(source, options);
  if (isZip(source)) return readSheet(source, options);
  const decoded = decode(source);
  if (isProblem(decoded)) return decoded;
  const list = readText(decoded.text, options);
  const { codePage } = decoded;
  if (!codePage || isProblem(list)) return list;
  // An accent or two is to be expected of Western text.
  const doubtful = codePage === WESTERN ? /[^ -~]{3}/ : /[^ -~]/;
  for (const { text, warnings } of list.entries) {
    if (doubtful.test(text))
      warnings.push(`The file was read as ${codePage}. If this looks garbled, save it as UTF-8.`);
  }
  return list;
}
