// The ways to read a search's plain words: some of their clues become filters, and the rest stay words.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { KNOWN_GAMES } from '@/lib/games';
import { ART_TREATMENTS } from '@/lib/games/treatments';
import { findPatterns } from '@/lib/identify/patterns';
import { findPhrases, isHalfTypedPhrase, type Labels } from '@/lib/identify/phrases';
import { clueOf, cluesOfType, overlaps, rewrite } from '@/lib/identify/words';
import { keyOf } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import { parseQuery, type Known } from '@/lib/query/parse';
import { allOf, namesSought } from '@/lib/query/tree';
import type { Clue, Meaning, Word } from '@/types/identify';
import type { Query } from '@/types/query';
import type { Selection } from '@/types/search';

export interface Reading extends Pick<Selection, 'query' | 'names' | 'preferred'> {
  clues: readonly Clue[];
  /** The text without its clues, and with the words that its nicknames stand for. */
  rest: string;
}

const keyOfWords = (words: readonly Word[]): string => words.map(({ key }) => key).join('');

/** `reverse h` is on its way to `reverse holo`. */
function withHalfTypedEnd(clue: Clue, words: readonly Word[], labels: Labels): Clue {
  const [before, last] = words.slice(-2);
  if (!last || clue.isWeak || clue.end !== before?.end) return clue;
  const longer = [...clue.words, last];
  return isHalfTypedPhrase(longer, labels) ? { ...clue, words: longer, end: last.end } : clue;
}

/** In the text's order: no two clues overlap, and of several sets the longest counts. */
function withoutOverlaps(clues: readonly Clue[]): Clue[] {
  const chosen: Clue[] = [];
  const length = ({ start, end }: Clue): number => end - start;
  for (const clue of clues.toSorted((a, b) => a.start - b.start || length(b) - length(a))) {
    if (!chosen.some((each) => overlaps(each, clue))) chosen.push(clue);
  }
  const [set] = cluesOfType(chosen, 'set').sort((a, b) => length(b) - length(a));
  return chosen.filter((clue) => clue === set || clue.type !== 'set');
}

/** Leaves out the clues that are a part of a name, as in `Rare Candy` or `Price of Progress`. */
async function outsideNames(
  catalogue: Catalogue,
  clues: Clue[],
  words: readonly Word[],
): Promise<Clue[]> {
  const worded = words.filter(({ key }) => key !== '');
  function withNeighbours(clue: Clue): string[] {
    // A synonym is searched beside the words as typed, so it hides no name.
    if (clue.type === 'synonym') return [];
    const before = worded.findLast(({ end }) => end <= clue.start);
    const after = worded.find(({ start }) => start >= clue.end);
    const key = keyOfWords(clue.words);
    return [before && before.key + key, after && key + after.key].filter(
      (run) => run !== undefined,
    );
  }
  const runs = clues.flatMap(withNeighbours);
  const inNames = runs.length > 0 ? await catalogue.keysWithinNames(runs) : new Set();
  return clues.filter((clue) => !withNeighbours(clue).some((run) => inNames.has(run)));
}

/** In `mew holo` or `mtg foil` every word could be a clue. Then one that is a name is the name. */
async function leavingAName(
  catalogue: Catalogue,
  clues: Clue[],
  words: readonly Word[],
): Promise<Clue[]> {
  const isRead = (word: Word): boolean =>
    hasDigit(word.key) ||
    clues.some((clue) => clue.words.includes(word) && clue.type !== 'synonym');
  if (!words.every(isRead)) return clues;
  const names = await catalogue.keysOfNames(clues.map((clue) => keyOfWords(clue.words)));
  const name = clues.find((clue) => clue.isWeak && names.has(keyOfWords(clue.words)));
  return clues.filter((clue) => clue !== name);
}

/** `japanese pokemon` is a game of its own at TCGplayer. */
function withForeignGames(clues: Clue[]): Clue[] {
  const languages = cluesOfType(clues, 'language').map(({ label }) => label);
  const foreign = KNOWN_GAMES.filter(({ language }) => language && languages.includes(language));
  return clues.map((clue) => {
    if (clue.type !== 'game') return clue;
    const own = foreign.filter(({ id }) => clue.values.some((game) => id.startsWith(game)));
    return { ...clue, values: [...clue.values, ...own.map(({ id }) => id)] };
  });
}

/** The clues that a search may turn into filters. A real name wins over any. */
export async function cluesIn(
  catalogue: Catalogue,
  q: string,
  words: readonly Word[],
  { values }: Vocabulary,
): Promise<Clue[]> {
  const found = [...findPatterns(words), ...findPhrases(words, values)].map((clue) =>
    withHalfTypedEnd(clue, words, values),
  );
  if (found.length === 0) return [];
  // A name's qualifiers are its own, as in `Cyber Dragon (Ghost Rare) CRV-EN015`.
  const starts = words.slice(1).map(({ end }) => ({ end, key: keyOf(q.slice(0, end)) }));
  const names = await catalogue.keysOfNames(starts.map(({ key }) => key));
  const nameEnd = starts.findLast(({ key }) => names.has(key))?.end ?? 0;
  const afterName = found.filter(({ start, type }) => start >= nameEnd || type === 'synonym');

  const chosen = withoutOverlaps(await outsideNames(catalogue, afterName, words));
  const clues = await leavingAName(catalogue, chosen, words);
  // One word may be the start of a name, as `holo` is of Holon, and so may `Sol Ring (Foil`.
  const mayBeHalfTyped = words.length === 1 || /\([^)]*$/.test(q);
  const asRead = (clue: Clue): Clue =>
    mayBeHalfTyped && clue.type !== 'synonym' ? { ...clue, isWeak: true } : clue;
  return withForeignGames(clues.filter(({ type }) => type !== 'not-the-card').map(asRead));
}

/** Without the weak clues, then with them. Each is tried again without what the catalogue may not know. */
export function choicesOfClues(clues: readonly Clue[]): (readonly Clue[])[] {
  const strong = clues.filter(({ isWeak }) => !isWeak);
  // Most prices have no condition, and a catalogue may have no facts.
  const mayBeUnknown = (clue: Clue): boolean => clue.type === 'fact' || clue.type === 'condition';
  const passOver = (clue: Clue): Clue =>
    mayBeUnknown(clue) ? clueOf(clue.words, { type: 'filler' }) : clue;
  return (strong.length === clues.length ? [clues] : [strong, clues]).flatMap((choice) =>
    choice.some(mayBeUnknown) ? [choice, choice.map(passOver)] : [choice],
  );
}

export function termsFor(meaning: Meaning): Query[] {
  if ('values' in meaning) return [{ type: 'values', facet: meaning.type, values: meaning.values }];
  switch (meaning.type) {
    case 'year':
      return [{ type: 'compare', measure: 'year', comparison: '=', value: meaning.year }];
    case 'fact':
      return [{ type: 'fact', fact: meaning.fact, operator: ':', value: meaning.value }];
    case 'treatment':
      return ART_TREATMENTS.includes(meaning.treatment)
        ? []
        : [{ type: 'treatment', anyOf: [meaning.treatment] }];
    case 'price': {
      const { min, max, unit } = meaning;
      const price = { type: 'compare', measure: 'price', ...(unit && { unit }) } as const;
      return [
        ...(min === null ? [] : [{ ...price, comparison: '>=', value: min } as const]),
        ...(max === null ? [] : [{ ...price, comparison: '<=', value: max } as const]),
      ];
    }
    default:
      return [];
  }
}

/** Most sets have no label for special art, so asking for it orders the results and leaves none out. */
function preferredFor(meaning: Meaning): Query[] {
  if (meaning.type !== 'treatment' || !ART_TREATMENTS.includes(meaning.treatment)) return [];
  return [[meaning.treatment], ART_TREATMENTS].map((anyOf) => ({ type: 'treatment', anyOf }));
}

/** A nickname may be a word of a real name too, so both are searched. */
function eitherWording(q: string, { start, end }: Clue, words: string): string {
  const typed = q.slice(start, end);
  // One letter alone would match every name that starts with it.
  const quote = (text: string): string => (/^. /.test(words) ? `"${text}"` : text);
  return keyOf(typed) === keyOf(words) ? words : `(${quote(typed)} or ${quote(words)})`;
}

export function readWith(q: string, clues: readonly Clue[], known: Known): Reading {
  const rewritten = (wording: (clue: Clue, words: string) => string): string =>
    rewrite(
      q,
      clues.map((clue) => ({
        ...clue,
        by: clue.type === 'synonym' ? wording(clue, clue.by) : '',
      })),
    );
  const text = rewritten((clue, words) => eitherWording(q, clue, words));
  const rest = rewritten((_, words) => words);
  return {
    clues,
    rest,
    query: allOf([parseQuery(text, known).query, ...clues.flatMap(termsFor)]),
    names: rest === text ? undefined : namesSought(parseQuery(rest, known).query),
    preferred: clues.flatMap(preferredFor),
  };
}
