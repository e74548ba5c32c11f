import { isUtf8 } from 'node:buffer';
import { problem, type ListProblem } from '@/lib/lists/problem';
import { codePageOf } from './code-pages';

const AS_CSV = 'Save or export it as CSV, or copy its rows and paste them.';

/** Files that people mistake for a list, by how they begin. */
const SIGNATURES: [start: string, message: string][] = [
  ['\xD0\xCF\x11\xE0', `This is an old or a locked Excel workbook, or a Word document. ${AS_CSV}`],
  ['%PDF-', 'This is a PDF. Copy the list out of it and paste it, or export the list as CSV.'],
  ['\x1F\x8B', 'This file is compressed. Unpack it, and use the CSV or text file inside.'],
  ['{\\rtf', 'This is a rich text file. Save it as plain text, or copy the list and paste it.'],
];

const SAMPLE_BYTES = 500_000;
const BINARY = problem(`This is not a text file: it holds binary data. ${AS_CSV}`, 415);
const UNKNOWN_CODE_PAGE = problem(
  'This file is not in UTF-8, and its code page could not be told. Save it as UTF-8 (in Excel, “CSV UTF-8”), or copy its rows and paste them.',
  415,
);

function encodingOf(bytes: Uint8Array): string | null {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, detect UTF-16 by the zero byte in every Latin letter.
  const head = bytes.subarray(0, 1024);
  const zerosAt = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  return zerosAt(0) > head.length / 4 ? 'utf-16be' : null;
}

/** The part to judge by, which begins shortly before the first byte that is not ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

/** One stray byte must not garble every accent of a file that is otherwise UTF-8. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  if (isUtf8(bytes)) return true;
  const sample = new TextDecoder().decode(sampleOf(bytes));
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  return count(/[^\0-\x7F\uFFFD]/g) > count(/\uFFFD/g);
}

/** A file's text, with the code page that was guessed if it is not UTF-8 or UTF-16. */
export function decode(bytes: Uint8Array): { text: string; codePage?: string } | ListProblem {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const [, message] = SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (message) return problem(message, 415);

  const unicode = encodingOf(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : undefined);
  const codePage = unicode ? undefined : codePageOf(sampleOf(bytes));
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly apostrophe.
  const text = new TextDecoder(unicode ?? codePage).decode(bytes, { stream: !unicode });
  if (/[\0-\x08\x0E-\x19]/.test(text.slice(0, 4096).replace(/\0+$/, ''))) return BINARY;
  return unicode || codePage ? { text, codePage } : UNKNOWN_CODE_PAGE;
}
