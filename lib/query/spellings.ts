// The tables of lib/games/words.ts, by the key of each spelling.
import { CONDITION_WORDS, FINISH_WORDS, LANGUAGE_WORDS } from '@/lib/games/words';
import { keyOf } from '@/lib/query/fold';

/** Turns a table of spellings, which are separated by commas, into a look-up by their keys. */
export function bySpelling<T extends string>(table: Record<T, string>): Map<string, T> {
  const meanings = Object.keys(table).filter((key): key is T => key in table);
  return new Map(
    meanings.flatMap((meaning) =>
      table[meaning].split(',').map((spelling): [string, T] => [keyOf(spelling), meaning]),
    ),
  );
}

export const CONDITION_SPELLINGS = bySpelling(CONDITION_WORDS);
export const LANGUAGE_SPELLINGS = bySpelling(LANGUAGE_WORDS);
export const FINISH_SPELLINGS = bySpelling(FINISH_WORDS);
