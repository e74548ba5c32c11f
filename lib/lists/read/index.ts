import { isProblem, problem, TOO_LARGE, TOO_LONG, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_BYTES, MOST_LIST_LINES, type ReadList } from '@/types/list';
import { hasCardColumn } from './columns';
import { decode } from './decode';
import { findHeader } from './header';
import { filledLines, cleanText } from './lines';
import { readTable } from './table';
import { readTyped } from './typed';

const MARKUP = /^\s*(?:<\?xml|<!doctype|<html|<table|<deck|\{\s*"|\[\s*[{"])/i;

const GARBLED = 'The file was read as Windows-1252. If this looks garbled, save it as UTF-8.';

/** Parses pasted text or a file into list entries. */
export function readList(source: string | Uint8Array): ReadList | ListProblem {
  if (source.length > MOST_LIST_BYTES) return TOO_LARGE;
  const decoded = typeof source === 'string' ? { text: source, isLegacy: false } : decode(source);
  if (isProblem(decoded)) return decoded;
  const { text, isLegacy } = decoded;
  if (MARKUP.test(text.slice(0, 200))) {
    return problem('This is XML, HTML or JSON. Export the list as CSV or as plain text.', 415);
  }
  const lines = filledLines(text.replace(/^\uFEFF+/, ''));
  if (isProblem(lines)) return lines;

  const header = findHeader(lines);
  if (header && !hasCardColumn(header.columns)) {
    const found = cleanText(header.cells.join(', '));
    return problem(`No column names the cards. Call one of them “Name”. The header is: ${found}`);
  }
  const list = header ? readTable(lines, header) : readTyped(lines);
  if (isProblem(list)) return list;
  if (list.entries.length > MOST_LIST_LINES) return TOO_LONG;
  // Three non-ASCII characters in a row suggest that the file uses another code page.
  for (const entry of isLegacy ? list.entries : []) {
    if (/[^ -~]{3}/.test(entry.text)) entry.warnings.push(GARBLED);
  }
  if (list.entries.length > 0) return list;
  return problem('This list has no cards. Put one on each line, such as “4 Lightning Bolt”.');
}
