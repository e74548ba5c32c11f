// Tells the game of a list from its lines.
import type { Candidate } from '@/types/list';
import { isFound, isSure, type LineResult } from './find-all';

/** The one game of a line's candidates, or null if it has none or several. */
function gameOf({ result }: LineResult): string | null {
  const [first, ...rest] = isFound(result) ? result.candidates : [];
  return first && rest.every(({ game }) => game === first.game) ? first.game : null;
}

/** Counts the lines that match in exactly one game, with the most common game first. */
export function countLinesPerGame(found: readonly LineResult[]): Map<string, number> {
  const lineCounts = new Map<string, number>();
  for (const game of found.map(gameOf)) {
    if (game) lineCounts.set(game, (lineCounts.get(game) ?? 0) + 1);
  }
  return new Map([...lineCounts].sort(([, a], [, b]) => b - a));
}

/** Orders the candidates' games by their lines in the list, then by number of printings. */
export function gamesByLikelihood(
  candidates: readonly Candidate[],
  lineCounts: ReadonlyMap<string, number>,
): string[] {
  const counts = new Map<string, number>();
  for (const { game } of candidates) counts.set(game, (counts.get(game) ?? 0) + 1);
  return [...counts]
    .sort(([a, ofA], [b, ofB]) => (lineCounts.get(b) ?? 0) - (lineCounts.get(a) ?? 0) || ofB - ofA)
    .map(([game]) => game);
}

/** A list with this many lines of one game, and this share, is plainly of that game. */
const PLAINLY = { lines: 5, share: 0.8 };

/**
 * The lines that took a card of another game than the list's. One that names its game, or whose set
 * or number agrees, shows that the list is mixed, and then none has borrowed.
 */
export function borrowingLines(
  found: readonly LineResult[],
): { game: string; isPlain: boolean; lines: LineResult[] } | null {
  const counts = countLinesPerGame(found);
  const [game, count = 0] = [...counts][0] ?? [];
  const share = count / [...counts.values()].reduce((sum, each) => sum + each, 0);
  const others = found.filter(
    ({ result }) => isFound(result) && !result.candidates.some((card) => card.game === game),
  );
  const isCertain = (line: LineResult): boolean =>
    !!line.entry.game || (isSure(line) && isFound(line.result) && line.result.by !== 'name');
  if (!game || share <= 0.5 || others.some(isCertain)) return null;
  // A line that fits the other game only in part needs less evidence against it.
  const isPlain = count >= PLAINLY.lines && share >= PLAINLY.share;
  return { game, isPlain, lines: others.filter((line) => isPlain || !isSure(line)) };
}

export function isMostlyNotFound(found: readonly LineResult[]): boolean {
  const lost = found.filter(({ result }) => !isFound(result)).length;
  return lost >= PLAINLY.lines && lost >= found.length * PLAINLY.share;
}
