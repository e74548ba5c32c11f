// Yu-Gi-Oh! decks name each copy by its passcode: a .ydk file on a line each, and a ydke:// link in base64.
import { problem, type ListProblem } from '@/lib/lists/problem';
import { cleanText, type Line } from '@/lib/lists/read/lines';
import type { Entry, ReadList } from '@/types/list-file';
import { countCopies, type Copy } from './copies';

const PASSCODE_BYTES = 4;
const BASE64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}(?:==)?|[A-Za-z\d+/]{3}=?)?$/;

function entriesOf(copies: readonly Copy[]): Entry[] {
  return countCopies(copies).map(({ line, code, quantity }) => ({
    line,
    text: code,
    quantity,
    description: { text: '', ids: { passcode: code } },
    warnings: [],
  }));
}

export function isYdk(lines: readonly Line[]): boolean {
  const isPasscode = ({ text }: Line): boolean => /^\s*\d{5,10}\s*$/.test(text);
  const hasSections = lines.some(({ text }) => /^\s*(?:#main|#extra|!side)\s*$/i.test(text));
  return lines.some(isPasscode) && (hasSections || lines.every(isPasscode));
}

export function readYdk(lines: readonly Line[]): ReadList | ListProblem {
  const copies: Copy[] = [];
  const skipped: ReadList['skipped'] = [];
  for (const { number: line, text: raw } of lines) {
    const text = cleanText(raw);
    const [, code] = /^0*(\d{1,10})(?:\s|$)/.exec(text) ?? [];
    if (code) copies.push({ line, code });
    else if (!/^\d/.test(text)) skipped.push({ line, text });
    else return problem(`Line ${line} of this .ydk deck is no passcode: ${text}`);
  }
  return { entries: entriesOf(copies), skipped, game: 'yugioh' };
}

export function isYdke(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => /ydke:\/\//i.test(text));
}

export function readYdke(lines: readonly Line[]): ReadList | ListProblem {
  const copies: Copy[] = [];
  const skipped: ReadList['skipped'] = [];
  for (const { number: line, text } of lines) {
    const [, link] = /ydke:\/\/(\S*)/i.exec(text) ?? [];
    if (link === undefined) {
      skipped.push({ line, text: cleanText(text) });
      continue;
    }
    // The main, extra and side decks.
    const parts = link.split('!').slice(0, 3);
    const decks = parts.map((part) => Buffer.from(part, 'base64'));
    const isWhole = decks.every(({ length }) => length % PASSCODE_BYTES === 0);
    if (parts.length < 3 || !isWhole || !parts.every((part) => BASE64.test(part))) {
      return problem(`The ydke:// link on line ${line} is cut short or damaged. Copy it again.`);
    }
    for (const deck of decks) {
      for (let at = 0; at < deck.length; at += PASSCODE_BYTES)
        copies.push({ line, code: String(deck.readUInt32LE(at)) });
    }
  }
  return { entries: entriesOf(copies), skipped, game: 'yugioh' };
}
