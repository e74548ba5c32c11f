import { stripVTControlCharacters } from 'node:util';
import { formatCount } from '@/lib/format/counts';
import { problem, TOO_LONG, type ListProblem } from '@/lib/lists/problem';
import { MOST_LIST_LINES } from '@/types/list-file';

export interface Line {
  /** From 1, as an editor counts. */
  number: number;
  text: string;
}

/** The limit on cards, plus room for a header, a title and section headings. */
const MOST_FILLED_LINES = MOST_LIST_LINES + 1000;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&nbsp;': ' ' };
const LONGEST_LINE = 20_000;
/** A card's name, set and number together are far shorter. */
export const LONGEST_TEXT = 300;

/** A spreadsheet writes an empty row as its separators. */
const FILLED = /[^\s,;|"\0\x1A]/;

/** Text without odd spaces and invisible characters, and short enough to match and to show. */
export function cleanText(text: string): string {
  // What is copied from a terminal or a web page may bring colour codes and entities along.
  const plain = stripVTControlCharacters(text.slice(0, LONGEST_LINE))
    .replace(/&(?:amp|#0?39|apos|nbsp);/g, (entity) => ENTITIES[entity] ?? "'")
    .replace(/[\u200B\uFEFF\u00AD]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ');
  return plain
    .trim()
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cs}/gu, '');
}

/** Splits the text into non-blank lines, accepting any kind of line ending. */
export function filledLines(text: string): Line[] | ListProblem {
  const lines: Line[] = [];
  // Python on Windows is apt to end a line with two returns.
  const lineEnd = /\r{0,2}\n|[\r\u0085\u2028\u2029]|$/g;
  for (let start = 0, number = 1; start < text.length; number++) {
    lineEnd.lastIndex = start;
    const line = text.slice(start, lineEnd.exec(text)?.index);
    start = lineEnd.lastIndex;
    if (!FILLED.test(line) && !hasUnpairedQuote(line)) continue;
    if (line.length > LONGEST_LINE) {
      return problem(
        `Line ${formatCount(number)} is too long to be a card. Put each card on a line of its own.`,
      );
    }
    if (lines.push({ number, text: line }) > MOST_FILLED_LINES) return TOO_LONG;
  }
  return lines;
}

/** Such a line may close a multi-line cell, so it is kept even if otherwise blank. */
function hasUnpairedQuote(line: string): boolean {
  return line.includes('"') && line.split('"', LONGEST_LINE).length % 2 === 0;
}
