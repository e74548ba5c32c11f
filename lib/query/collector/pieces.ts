import { keyOf } from '@/lib/query/fold';
import { FRACTION } from '@/lib/query/numbers';
import { scan } from '@/lib/query/scan';
import type { Stretch } from '@/types/query';

/** A word, a number or an amount of the search text. */
export interface Piece extends Stretch {
  text: string;
  key: string;
}

const WHOLE = String.raw`(?![\p{L}\p{N}])`;
const PIECE = new RegExp(
  [
    String.raw`[$€£¥] ?\d(?:[\d,.]*\d)?|\d(?:[\d,.]*\d)?(?:[$€£¥]| [€£¥](?! ?\d))|//`,
    `#?${FRACTION.source}`,
    // `OP05-119` and `CRV-EN015`, then `9.5` and `sv3.5`.
    String.raw`#?[a-z\d]*[a-z][a-z\d]*-[a-z]{0,3}\d+[a-z]?${WHOLE}`,
    String.raw`[a-z]*\d+\.\d${WHOLE}`,
    String.raw`(?:# ?(?=\d)|#)?[\p{L}\p{N}][\p{L}\p{N}\p{M}'’♀♂]*|[★☆]`,
  ].join('|'),
  'giu',
);

/** Blanks what the query language has claimed: keywords, quotes, exclusions and alternatives. */
function plainPart(q: string): string {
  const tokens = scan(q);
  const plain = Array<string>(q.length).fill(' ');
  const hasLogic = tokens.some(
    ({ type }, at) => type === 'or' || (type === 'not' && tokens[at + 1]?.type === 'open'),
  );
  let depth = 0;
  for (const [at, { type, start, end }] of tokens.entries()) {
    if (type === 'open') depth++;
    if (type === 'close' && depth > 0) depth--;
    if (type === 'or' && depth === 0) return '';
    if (type !== 'word' || tokens[at - 1]?.type === 'not' || (hasLogic && depth > 0)) continue;
    for (let place = start; place < end; place++) plain[place] = q[place] ?? ' ';
  }
  return plain.join('');
}

/** The pieces of the plain words that every result must have. */
export function piecesOf(q: string): Piece[] {
  return Array.from(plainPart(q).matchAll(PIECE), ({ 0: text, index: start }) => ({
    text,
    key: keyOf(text),
    start,
    end: start + text.length,
  }));
}

export function overlaps(a: Stretch, b: Stretch): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The text with stretches that do not overlap replaced. */
export function rewrite(q: string, changes: readonly (Stretch & { words?: string })[]): string {
  return changes
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      // The dash of `Holo-Charizard` goes too, or it would exclude the next word.
      (text, { start, end, words = '' }) =>
        `${text.slice(0, start).replace(/(?<=\S)[-/]$/, '')} ${words} ${text.slice(end).replace(/^[-/!:,.+?]+/, '')}`,
      q,
    )
    .replace(/\(\s*\)|\[\s*\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
