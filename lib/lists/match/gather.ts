// Fetches what a list's lines may mean, a hundred lines at a time.
import { createHash } from 'node:crypto';
import type { Vocabulary } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { gameCalled } from '@/lib/lists/game';
import { numberKey } from '@/lib/query/numbers';
import type { Choices, Entry } from '@/types/list';
import { cluesOf } from './clues';
import { findEntry, type Miss } from './find';
import type { Finding } from './identify';
import { SetFinder } from './sets';
import type { Stock } from './stock';

export interface Found {
  entry: Entry;
  key: string;
  result: Finding | Miss;
}

const LINES_AT_ONCE = 100;

/** Follows what a line says and not where it stands, so that a choice outlasts an edit. */
function keyOfEntry({ text, ids, readings }: Entry): string {
  const said = [text.toLowerCase(), readings[0].finish, ...Object.values(ids ?? {})];
  return createHash('sha256').update(said.join('\n')).digest('hex').slice(0, 10);
}

export async function findAll(
  entries: readonly Entry[],
  choices: Choices,
  vocabulary: Vocabulary,
  stock: Stock,
): Promise<Found[]> {
  const finder = new SetFinder(vocabulary);
  const games = new Map<string | undefined, string | null>([[undefined, null]]);
  const gameOf = ({ game }: Entry): string | null => {
    if (game && !games.has(game)) {
      games.set(game, gameCalled(vocabulary, game));
    }
    return games.get(game) ?? choices.game;
  };

  const found: Found[] = [];
  for (const some of chunks(entries, LINES_AT_ONCE)) {
    const lines = some.map((entry) => {
      const key = keyOfEntry(entry);
      return { entry, key, clues: cluesOf(entry, choices.names.get(key), finder) };
    });
    const clues = lines.flatMap((line) => line.clues);
    await stock.fetch(
      'id',
      some.flatMap(({ ids }) => [ids?.tcgplayer, ids?.unlabelled]),
    );
    await stock.fetch(
      'scryfall',
      some.map(({ ids }) => ids?.scryfall),
    );
    await stock.fetch(
      'name',
      clues.flatMap(({ keys }) => stock.keysOf(keys)),
    );
    await stock.fetch(
      'number',
      clues.map(({ sets, number }) =>
        !sets && number && /[a-z]/i.test(number) ? numberKey(number) : undefined,
      ),
    );
    for (const { entry, key, clues: own } of lines) {
      found.push({ entry, key, result: await findEntry(entry, own, gameOf(entry), stock) });
    }
  }
  await stock.fetch(
    'name',
    found.map(({ result }) => ('pool' in result ? result.pool[0]?.baseKey : undefined)),
  );
  return found;
}
