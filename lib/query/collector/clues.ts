// Reads the words of a search that may be more than a name: `1st ed`, `mtg`, `psa 10`, `under $50`.
import type { Clue } from '@/types/query';
import { findPatterns } from './patterns';
import { phrasesOf, type Labels, type Phrases } from './phrases';
import { overlaps, type Piece } from './pieces';

const LONGEST_PHRASE = 10;

function findPhrases(pieces: readonly Piece[], phrases: Phrases): Clue[] {
  const clues: Clue[] = [];
  for (const [at, { start, key: first }] of pieces.entries()) {
    let key = '';
    for (const [length, piece] of pieces.slice(at, at + LONGEST_PHRASE).entries()) {
      if (first === '' || first === 'and') break;
      if (piece.key === 'and') continue;
      // An amount or a fraction has digits that could pass for a set such as 151.
      if (/[$€£¥/]|# ?\d/.test(piece.text)) break;
      key += piece.key;
      for (const { meaning, isWeak, isCode } of phrases.get(key) ?? []) {
        if (!isCode || length === 0) clues.push({ start, end: piece.end, meaning, isWeak });
      }
    }
  }
  return clues;
}

/** Whether the text is how a finish, a grade or the like begins. */
export function startsPhrase(key: string, labels: Labels): boolean {
  for (const [phrase, [first]] of phrasesOf(labels)) {
    if (phrase.startsWith(key) && !first?.isWeak) return true;
  }
  return false;
}

/** `reverse h` is on its way to `reverse holo`, and `psa 1` to `psa 10`. */
function withHalfTypedEnd(clue: Clue, pieces: readonly Piece[], labels: Labels): Clue {
  const [before, last] = pieces.slice(-2);
  if (!last || clue.isWeak || clue.end !== before?.end) return clue;
  const keys = pieces.filter(({ start }) => start >= clue.start).map(({ key }) => key);
  const isHalfTyped = !phrasesOf(labels).has(keys.join('')) && startsPhrase(keys.join(''), labels);
  return isHalfTyped ? { ...clue, end: last.end } : clue;
}

/** Every way to read any run of the pieces. They may overlap. */
export function findClues(pieces: readonly Piece[], labels: Labels): Clue[] {
  return [...findPatterns(pieces), ...findPhrases(pieces, phrasesOf(labels))].map((clue) =>
    withHalfTypedEnd(clue, pieces, labels),
  );
}

export const isSet = ({ meaning }: Clue): boolean =>
  meaning.type === 'filter' && meaning.facet === 'set';

/** One reading, in the text's order: no two clues overlap, and of several sets the longest counts. */
export function chooseClues(clues: readonly Clue[]): Clue[] {
  const chosen: Clue[] = [];
  const length = ({ start, end }: Clue): number => end - start;
  for (const clue of clues.toSorted((a, b) => a.start - b.start || length(b) - length(a))) {
    if (!chosen.some((each) => overlaps(each, clue))) chosen.push(clue);
  }
  const [set] = chosen.filter(isSet).sort((a, b) => length(b) - length(a));
  return chosen.filter((clue) => clue === set || !isSet(clue));
}
