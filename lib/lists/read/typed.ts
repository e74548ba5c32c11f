// Lines as people type them and deck builders export them.
import type { Entry, ReadList, WantedVariant } from '@/types/list';
import { isHeading } from './headings';
import { cleanText, type Line } from './lines';
import { quantityWarning, readQuantity } from './quantity';
import { asName, toParse, parsesOf } from './readings';

const ANY_VARIANT: WantedVariant = { finish: null, condition: null, language: null };

const COUNT = String.raw`(?<count>-?\d{1,3}(?:[.,]\d+)?|\d+)`;

/** `4x Bolt`, `4xOP01-016`, `x4 Bolt`, `4 Bolt`, `4,Bolt`, `Bolt x4`, `Bolt (x4)`, `Bolt,4` */
const COUNTED = [
  String.raw`${COUNT}\s?[x×*][\s,;]+(?<card>.+)`,
  // Not `4 Xatu`, though `4xXatu` is one.
  String.raw`${COUNT}[x×](?<card>.+)`,
  String.raw`[x×]${COUNT}[\s,;]+(?<card>.+)`,
  String.raw`${COUNT}(?:\s[-–]\s|[\s,;:]+)(?<card>.+)`,
  String.raw`(?<card>.*?[^\s,;])[\s,;]+\(?(?:[x×]|×\s)${COUNT}\)?`,
  String.raw`(?<card>.*?[^\s,;])[\s,;]+\(?(?:x\s${COUNT}|(?<times>\d+)[x×])\)?`,
  String.raw`(?<card>[^,;]+(?:, [^,;]+)*)[,;:]\s?(?<count>\d{1,3})`,
].map((source) => new RegExp(`^${source}$`, 'iu'));

/** The line without bullets, tags, remarks and what a spreadsheet puts around its cells. */
function bare(text: string): string {
  return (
    cleanText(text.trim().replace(/\s*\t\s*/g, ';'))
      .replace(/(?<=^|[,;])"((?:[^"]|"")*)"(?=[,;]|$)/g, (_, cell: string) =>
        cell.replaceAll('""', '"'),
      )
      .replace(/^[\s,;]+|[\s,;]+$/g, '')
      .replace(/^(?:SB:\s*|[-*•]\s+)/i, '')
      .replace(/\s(?:\^[^^]*\^|\*CMDR\*|#(?:\s(?!\d)|[^\d\s]).*$)/gi, '')
      // Archidekt's category, after the set and number.
      .replace(/(?<=\).*|^\d+x .*)\s\[(?![A-Z\d]{2,5}\]|Version)[^\]]*\]$/, '')
      .trim()
  );
}

function entryOf(line: number, text: string): Entry {
  const groups = COUNTED.map((pattern) => pattern.exec(text)?.groups).find(Boolean) ?? {};
  const { card = text, times = '1', count = times } = groups;
  const counted = readQuantity(count);
  const parses = parsesOf(card, ANY_VARIANT, counted ?? 1);
  // `99 Puppies` is one card.
  const whole = toParse(asName(text, true), ANY_VARIANT, 1);
  // `2 X Calibur` is two copies of "X Calibur".
  const [, copies, withX] = /^(\d+) (x .+)$/i.exec(text) ?? [];
  if (withX)
    parses.unshift(toParse(asName(withX, true), ANY_VARIANT, readQuantity(copies ?? '') ?? 1));
  const [first = whole, ...rest] = card === text ? parses : [whole, ...parses];
  return {
    line,
    text: card,
    parses: [first, ...rest],
    isTyped: true,
    warnings: counted === null ? [quantityWarning(count)] : [],
  };
}

export function readTyped(lines: readonly Line[]): ReadList {
  const list: ReadList = { entries: [], skipped: [] };
  for (const { number: line, text: raw } of lines) {
    const text = bare(raw);
    // MTG Arena puts `Name My Deck` under `About`.
    const isDeckName = /^name /i.test(text) && /^about$/i.test(list.skipped.at(-1)?.text ?? '');
    const isRule = /^[-=*_~.\s]*$/.test(text) && !/^_{5}$/.test(text);
    if (isDeckName || isRule || isHeading(text)) list.skipped.push({ line, text: cleanText(raw) });
    else list.entries.push(entryOf(line, text));
  }
  return list;
}
