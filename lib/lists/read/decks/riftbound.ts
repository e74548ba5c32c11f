// Tabletop Simulator's Riftbound decks have a code for each copy: set, number and artwork, as in `OGN-265-1`.
import type { Line } from '@/lib/lists/read/lines';
import type { Entry, ReadList } from '@/types/list-file';
import { countCopies } from './copies';

const CODE = /^([A-Z]{2,4})-(R?\d{2,3}[a-z*]?)-(\d)$/i;

const codesOn = ({ text }: Line): string[] => text.trim().split(/[\s,;]+/);

export function isRiftboundCodes(lines: readonly Line[]): boolean {
  return lines.length > 0 && lines.every((line) => codesOn(line).every((code) => CODE.test(code)));
}

export function readRiftboundCodes(lines: readonly Line[]): ReadList {
  const copies = lines.flatMap((line) =>
    codesOn(line).map((code) => ({ line: line.number, code })),
  );
  const entries = countCopies(copies).map(({ line, code, quantity }): Entry => {
    const [, set = '', number = '', artwork] = CODE.exec(code) ?? [];
    return {
      line,
      text: code,
      quantity,
      description: { text: '', sets: [set], number },
      warnings: artwork === '1' ? [] : ['It asks for another artwork, and this is the first.'],
    };
  });
  return { entries, skipped: [] };
}
