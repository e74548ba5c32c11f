import type { Vocabulary } from '@/lib/catalogue';
import { sourceOfFact } from '@/lib/query/facts/keywords';
import { termsOf } from '@/lib/query/tree';
import type { Answer } from '@/types/answer';
import type { Overview } from '@/types/catalogue';
import type { Query } from '@/types/query';
import type { Search } from '@/types/search';

/** `c:red` finds other games' cards and no Magic, until Scryfall is synced. The visitor should know why. */
export function findUnsynced(
  query: Query | null,
  search: Search,
  { facts }: Vocabulary,
  { games }: Overview,
): Answer['unsynced'] {
  const unsynced = new Map<string, string>();
  for (const term of query ? termsOf(query) : []) {
    if (term.type !== 'fact') continue;
    const { source, game: id } = sourceOfFact(term.fact);
    const game = games.find((each) => each.id === id);
    const isSought = game && (search.game.length === 0 || search.game.includes(game.id));
    if (isSought && !facts.get(term.fact)?.includes(game.id)) unsynced.set(game.name, source);
  }
  return Array.from(unsynced, ([game, source]) => ({ game, source }));
}
