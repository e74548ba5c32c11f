import { memoize } from '@/lib/format/memoize';
import { CODE_FORM, FRACTION_FORM } from '@/lib/games/numbers';
import { keyOf } from '@/lib/query/fold';
import type { Clue, ClueOf, Meaning, Stretch, Word } from '@/types/identify';

const END = String.raw`(?![\p{L}\p{N}])`;
const WORD = new RegExp(
  [
    String.raw`[$€£¥] ?\d(?:[\d,.]*\d)?|\d(?:[\d,.]*\d)?(?:[$€£¥]| [€£¥](?! ?\d))`,
    // Between two faces, and Moxfield's mark of a foil.
    String.raw`//|\*[fe]\*`,
    String.raw`#?${CODE_FORM}(?!-\d)${END}`,
    // A double-sided token is `22 // 13`, and Pokémon's promos are `PR-SW` in a deck.
    String.raw`#?(?:${FRACTION_FORM}|\d+ of \d{2,3}|\d+[a-z]? // \d+[a-z]?|pr-[a-z]{2,3})${END}`,
    // `9.5` and `sv3.5`, then `301*`.
    String.raw`[a-z]*\d+\.\d${END}|#?\d+\*${END}`,
    String.raw`(?:# ?(?=\d)|#)?[\p{L}\p{N}][\p{L}\p{N}\p{M}'’♀♂]*|[★☆⭐◇♀♂]`,
  ].join('|'),
  'giu',
);

export const keyOfWord = memoize(keyOf);

export function splitWords(text: string): Word[] {
  let [depth, read] = [0, 0];
  return Array.from(text.matchAll(WORD), ({ 0: word, index: start }) => {
    for (const sign of text.slice(read, start)) {
      if ('([{'.includes(sign)) depth++;
      if (')]}'.includes(sign) && depth > 0) depth--;
    }
    read = start + word.length;
    return {
      text: word,
      key: keyOfWord(word),
      start,
      end: read,
      from: depth > 0 ? 'brackets' : 'text',
    };
  });
}

export function overlaps(a: Stretch, b: Stretch): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The text with stretches that do not overlap replaced. */
export function rewrite(text: string, changes: readonly (Stretch & { by?: string })[]): string {
  return changes
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      // The dash of `Holo-Charizard` goes too, or it would exclude the next word.
      (rest, { start, end, by = '' }) =>
        `${rest.slice(0, start).replace(/(?<=\S)[-/]$/, '')} ${by} ${rest.slice(end).replace(/^[-/!:,.+?]+/, '')}`,
      text,
    )
    .replace(/\(\s*\)|\[\s*\]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function clueOf(words: readonly Word[], meaning: Meaning, isWeak = false): Clue {
  return { start: words[0]?.start ?? 0, end: words.at(-1)?.end ?? 0, words, isWeak, ...meaning };
}

export function cluesOfType<Type extends Clue['type']>(
  clues: readonly Clue[],
  type: Type,
): ClueOf<Type>[] {
  return clues.filter((clue): clue is ClueOf<Type> => clue.type === type);
}

export const textOf = (words: readonly Word[]): string => words.map(({ text }) => text).join(' ');

/** Whether a word stands in the text, and not in a cell or before it as a count. */
export const isInText = ({ from }: Word): boolean => from === 'text' || from === 'brackets';
