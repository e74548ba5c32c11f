import type { Vocabulary } from '@/lib/catalogue';
import { keyOf } from '@/lib/query/fold';
import { valuesCalled } from '@/lib/query/values';

/** Finds a game's id from its id, name or short name. */
export function findGameId(vocabulary: Pick<Vocabulary, 'values'>, text: string): string | null {
  if (keyOf(text) === '') return null;
  return valuesCalled('game', text, [...vocabulary.values.game.values()])[0] ?? null;
}
