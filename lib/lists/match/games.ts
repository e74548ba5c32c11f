import type { Candidate } from '@/types/list';
import type { Found } from './gather';

/** Each line that can be of only one game is a vote for it. */
export function countVotes(found: readonly Found[]): Map<string, number> {
  const votes = new Map<string, number>();
  for (const { result } of found) {
    const [first, ...rest] = 'pool' in result ? result.pool : [];
    if (first && rest.every(({ game }) => game === first.game)) {
      votes.set(first.game, (votes.get(first.game) ?? 0) + 1);
    }
  }
  return new Map([...votes].sort(([, a], [, b]) => b - a));
}

/** The games that have a line's card: by the other lines' votes, then by how often they print it. */
export function gamesByLikelihood(
  pool: readonly Candidate[],
  votes: ReadonlyMap<string, number>,
): string[] {
  const counts = new Map<string, number>();
  for (const { game } of pool) counts.set(game, (counts.get(game) ?? 0) + 1);
  return [...counts]
    .sort(([a, ofA], [b, ofB]) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0) || ofB - ofA)
    .map(([game]) => game);
}
