import type { Vocabulary } from '@/lib/catalogue';
import { keyOf } from '@/lib/query/fold';
import { valuesCalled } from '@/lib/query/values';

/** The id of the game that goes by this id, name or short name. */
export function gameCalled(vocabulary: Vocabulary, text: string): string | null {
  if (keyOf(text) === '') return null;
  return valuesCalled('game', text, [...vocabulary.values.game.values()])[0] ?? null;
}
