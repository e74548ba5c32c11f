import { distance } from 'fastest-levenshtein';

interface Respelling {
  word: string;
  /** About one per typo. */
  cost: number;
}

const MIN_LENGTH = 4;
/** A word still being typed is a weaker clue than a whole one. */
const UNFINISHED_COST = 0.75;

/** Edit distance, counting two swapped neighbours as one typo: `pikahcu` is 1 from `pikachu`. */
function countTypos(typed: string, word: string): number {
  const edits = distance(typed, word);
  if (edits < 2 || edits > 3) return edits;
  for (let at = 0; at < typed.length - 1; at++) {
    const swapped = typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2);
    if (distance(swapped, word) === edits - 2) return edits - 1;
  }
  return edits;
}

/** Numbers and short words are close to too many others to correct. */
export function canRespell(word: string): boolean {
  return word.length >= MIN_LENGTH && !/\d/.test(word);
}

/** The known words that `typed` may have been meant as, the likeliest first. */
export function respell(
  typed: string,
  known: readonly string[],
  unfinished: boolean,
): Respelling[] {
  const allowed = typed.length < 6 ? 1 : 2;
  const found: Respelling[] = [];
  for (const word of known) {
    const longer = word.length - typed.length;
    let cost = Math.abs(longer) <= allowed ? countTypos(typed, word) : Infinity;
    if (unfinished && cost > 1 && longer > 0 && typed.length > MIN_LENGTH && word[0] === typed[0]) {
      cost = Math.min(cost, countTypos(typed, word.slice(0, typed.length)) + UNFINISHED_COST);
    }
    if (cost >= 1 && cost <= allowed) found.push({ word, cost });
  }
  return found.sort((a, b) => a.cost - b.cost || (a.word < b.word ? -1 : 1));
}

/** Whether `typed` is a long word with one typo in it. */
export function isMisspelling(typed: string, word: string): boolean {
  const isAlike =
    typed.length > 5 && typed[0] === word[0] && Math.abs(typed.length - word.length) < 2;
  return isAlike && countTypos(typed, word) === 1;
}
