// A row's binder, note and grade. They change no price, but an import must not lose them.
import { unescapeFormula } from '@/lib/format/csv';
import { hasGrade } from '@/lib/identify/patterns';
import { isUngraded } from '@/lib/lists/read/answers';
import type { Column, Entry } from '@/types/list-file';
import type { Cells } from './layout';
import { unescapeCell } from './records';

const BINDER = /^(?:binder|folder|portfolio|box|location|album|ordner)(?:[ _]?name)?$/i;
const NOTE = /^(?:my )?(?:notes?|comments?|remarks?|notiz(?:en)?)$/i;

export function keptReader(
  columns: readonly Column[],
): (row: readonly string[], cells: Cells) => Entry['kept'] {
  const [binderAt = -1, noteAt = -1] = [BINDER, NOTE].map(
    (pattern) =>
      columns.find(({ type, heading }) => type === 'ignore' && pattern.test(heading))?.index,
  );
  return (row, cells) => {
    const graded = [...cells('grade'), ...cells('condition').filter(({ text }) => hasGrade(text))];
    // Who graded it and the score may have a column each.
    const grade = graded
      .map(({ text }) => text)
      .filter((text) => !isUngraded(text) && (/\d/.test(text) || hasGrade(text)))
      .sort((a, b) => Number(hasGrade(b)) - Number(hasGrade(a)))
      .join(' ');
    const binder = unescapeCell(row[binderAt]);
    // Collectr joins notes with semicolons, even empty ones.
    const note = unescapeFormula(row[noteAt]?.trim() ?? '').replace(/^[\s;]+$/, '');
    return binder || note || grade ? { binder, note, grade } : undefined;
  };
}
