// Tells the game of a list from its lines.
import type { Vocabulary } from '@/lib/catalogue';
import { findGameId } from '@/lib/lists/game';
import type { Entry } from '@/types/list-file';
import type { LineCard } from './line';

export interface Line {
  entry: Entry;
  key: string;
  sharedKey: string;
  /** The only game that the line may be of, if there is one. */
  game: string | null;
  /** Other games that have a card which fits it as well. */
  otherGames: string[];
  card: LineCard;
  choiceCount: number;
}

type LineCounts = ReadonlyMap<string, number>;

/** Counts the lines that fit in exactly one game, with the most common game first. */
export function countLinesPerGame(lines: readonly Line[]): LineCounts {
  const counts = new Map<string, number>();
  for (const { card } of lines) {
    const [game, other] = card.games;
    if (game && !other) counts.set(game, (counts.get(game) ?? 0) + 1);
  }
  return new Map([...counts].sort(([, a], [, b]) => b - a));
}

/** A list with this many lines of one game, and this share, is plainly of that game. */
const PLAINLY = { lines: 5, share: 0.8 };

/**
 * Gives the list's game to the lines that took a card of another, and returns them. One that names its
 * game, or whose set or number agrees, shows that the list is mixed, and then none has strayed.
 */
export function strayLines(lines: readonly Line[]): Line[] {
  const counts = countLinesPerGame(lines);
  const [game, count = 0] = [...counts][0] ?? [];
  const share = count / [...counts.values()].reduce((sum, each) => sum + each, 0);
  const others = lines.filter(
    ({ card: { games } }) => games.length > 0 && !games.includes(game ?? ''),
  );
  const isCertain = ({ entry, card }: Line): boolean =>
    !!(entry.game ?? (card.isSure && card.isSpecific));
  if (!game || share <= 0.5 || others.some(isCertain)) return [];
  // A line that fits the other game only in part needs less evidence against it.
  const isPlain = count >= PLAINLY.lines && share >= PLAINLY.share;
  const strays = others.filter(({ card }) => isPlain || !card.isSure);
  for (const line of isPlain ? lines : strays) line.game ??= game;
  return strays;
}

/** Gives a name that several games have to the one with the most lines, and returns those lines. */
export function linesOfSeveralGames(lines: readonly Line[], counts: LineCounts): Line[] {
  const several = lines.filter(({ card }) => card.games.length > 1);
  for (const line of several) {
    const [game = null, ...others] = line.card.games.toSorted(
      (a, b) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0),
    );
    Object.assign(line, { game, otherGames: others });
  }
  return several;
}

/** Returns what gives a line's notes on how its game was decided. `chosen` is the visitor's choice. */
export function notesOnGame(
  lines: readonly Line[],
  counts: LineCounts,
  chosen: string | null,
  { values }: Vocabulary,
): (line: Line) => string[] {
  const nameOf = (game: string | null): string => values.game.get(game ?? '')?.label ?? game ?? '';
  const lost = lines.filter(({ card }) => card.missed).length;
  const isGameUnknown = !chosen && lost >= PLAINLY.lines && lost >= lines.length * PLAINLY.share;
  return ({ entry, game, otherGames: [other], card }) => {
    const elsewhere = card.missed?.otherGame;
    const isByName = card.card !== null && !card.isSpecific;
    return [
      !!elsewhere && `Only ${nameOf(elsewhere)} has a card of this name.`,
      !!elsewhere &&
        !chosen &&
        !entry.game &&
        !entry.description.sets?.length &&
        'Add its set to have it priced too.',
      isByName &&
        !!entry.game &&
        !findGameId({ values }, entry.game) &&
        `The catalogue has no game “${entry.game}”.`,
      !!other &&
        (!counts.has(game ?? '') || counts.has(other)) &&
        `Taken as ${nameOf(game)}, though ${nameOf(other)} has this name too.`,
      isByName &&
        isGameUnknown &&
        !entry.game &&
        'Most lines were not found, so the list may be of a game that the catalogue lacks.',
    ].filter((note) => note !== false);
  };
}
