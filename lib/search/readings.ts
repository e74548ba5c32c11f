// The ways to read a search's text, in the order in which they are tried. A real name wins over any clue.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { KNOWN_GAMES } from '@/lib/games';
import { chooseClues, findClues } from '@/lib/query/collector/clues';
import { overlaps, piecesOf, type Piece } from '@/lib/query/collector/pieces';
import { keyOf } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import type { Clue } from '@/types/query';
import type { FacetKey } from '@/types/search';

export function valuesOf(clues: readonly Clue[], facet: FacetKey): string[] {
  return clues.flatMap(({ meaning }) =>
    meaning.type === 'filter' && meaning.facet === facet ? meaning.values : [],
  );
}

const keyOfClue = (q: string, { start, end }: Clue): string => keyOf(q.slice(start, end));

/** The clue with the word before it, and with the word after it. */
function withNeighbours(q: string, clue: Clue, pieces: readonly Piece[]): string[] {
  const worded = pieces.filter(({ key }) => key !== '');
  const before = worded.findLast(({ end }) => end <= clue.start);
  const after = worded.find(({ start }) => start >= clue.end);
  const key = keyOfClue(q, clue);
  return [before && before.key + key, after && key + after.key].filter((run) => run !== undefined);
}

/** Leaves out the clues that are a part of a name, as in `Rare Candy` or `Price of Progress`. */
async function outsideNames(
  catalogue: Catalogue,
  q: string,
  clues: Clue[],
  pieces: readonly Piece[],
): Promise<Clue[]> {
  // A synonym is searched beside the words as typed, so it hides no name.
  const runsFor = (clue: Clue): string[] =>
    clue.meaning.type === 'synonym' ? [] : withNeighbours(q, clue, pieces);
  const runs = clues.flatMap(runsFor);
  const inNames = runs.length > 0 ? await catalogue.keysWithinNames(runs) : new Set();
  return clues.filter((clue) => !runsFor(clue).some((run) => inNames.has(run)));
}

/** In `mew holo` or `mtg foil` every word could be a clue. Then one that is a name is the name. */
async function leavingAName(
  catalogue: Catalogue,
  q: string,
  clues: Clue[],
  pieces: readonly Piece[],
): Promise<Clue[]> {
  const isRead = (piece: Piece): boolean =>
    hasDigit(piece.key) ||
    clues.some((clue) => overlaps(clue, piece) && clue.meaning.type !== 'synonym');
  if (!pieces.every(isRead)) return clues;
  const names = await catalogue.keysOfNames(clues.map((clue) => keyOfClue(q, clue)));
  const name = clues.find((clue) => clue.isWeak && names.has(keyOfClue(q, clue)));
  return clues.filter((clue) => clue !== name);
}

/** `japanese pokemon` is a game of its own at TCGplayer. */
function withForeignGames(clues: Clue[]): Clue[] {
  const languages = clues.flatMap(({ meaning }) =>
    meaning.type === 'filter' && meaning.facet === 'language' ? [meaning.label] : [],
  );
  const foreign = KNOWN_GAMES.filter(({ language }) => language && languages.includes(language));
  return clues.map((clue) => {
    const { meaning } = clue;
    if (meaning.type !== 'filter' || meaning.facet !== 'game') return clue;
    const own = foreign.filter(({ id }) => meaning.values.some((game) => id.startsWith(game)));
    return {
      ...clue,
      meaning: { ...meaning, values: [...meaning.values, ...own.map(({ id }) => id)] },
    };
  });
}

export async function cluesIn(
  catalogue: Catalogue,
  q: string,
  { values }: Vocabulary,
): Promise<Clue[]> {
  const pieces = piecesOf(q);
  const found = findClues(pieces, values);
  if (found.length === 0) return [];
  // A name's qualifiers are its own, as in `Cyber Dragon (Ghost Rare) CRV-EN015`.
  const starts = pieces.slice(1).map(({ end }) => ({ end, key: keyOf(q.slice(0, end)) }));
  const names = await catalogue.keysOfNames([keyOf(q), ...starts.map(({ key }) => key)]);
  if (names.has(keyOf(q))) return [];
  const nameEnd = starts.findLast(({ key }) => names.has(key))?.end ?? 0;
  const afterName = found.filter(
    ({ start, meaning }) => start >= nameEnd || meaning.type === 'synonym',
  );

  const chosen = chooseClues(await outsideNames(catalogue, q, afterName, pieces));
  const clues = await leavingAName(catalogue, q, chosen, pieces);
  // One word may be the start of a name, as `holo` is of Holon, and so may `Sol Ring (Foil`.
  const mayBeHalfTyped = pieces.length === 1 || /\([^)]*$/.test(q);
  const asRead = (clue: Clue): Clue =>
    mayBeHalfTyped && clue.meaning.type !== 'synonym' ? { ...clue, isWeak: true } : clue;
  return withForeignGames(clues.filter(({ meaning }) => meaning.type !== 'no-card').map(asRead));
}

/** Most prices have no condition, and a catalogue may have no facts. */
function mayBeUnknown(clue: Clue): boolean {
  return clue.meaning.type === 'hit-points' || valuesOf([clue], 'condition').length > 0;
}

/** Without the weak clues, then with them. Each is tried again without what the catalogue may not know. */
export function choicesOfClues(clues: readonly Clue[]): (readonly Clue[])[] {
  const strong = clues.filter(({ isWeak }) => !isWeak);
  const choices = strong.length === clues.length ? [clues] : [strong, clues];
  if (!clues.some(mayBeUnknown)) return choices;
  const passOver = (clue: Clue): Clue =>
    mayBeUnknown(clue) ? { ...clue, meaning: { type: 'filler' } } : clue;
  return choices.flatMap((choice) => [choice, choice.map(passOver)]);
}

/** Reads the words that match no card as initials, or as the end of a name: `bewd`, `goyf`. */
export async function shortNamesIn(
  catalogue: Catalogue,
  q: string,
  clues: readonly Clue[],
): Promise<Clue[]> {
  const found: Clue[] = [];
  const words = piecesOf(q).filter((piece) => !clues.some((clue) => overlaps(clue, piece)));
  // More words than a short name and its set are no shorthand.
  for (const { key, start, end } of words.length <= 2 ? words : []) {
    if ((await catalogue.checkWords(key)).matches) continue;
    const name = await catalogue.nameShortenedTo(key, valuesOf(clues, 'game'));
    if (name) found.push({ start, end, meaning: { type: 'synonym', words: name }, isWeak: false });
  }
  return found;
}
