// Finds the candidate cards for every line, in batches to keep the number of queries low.
import { createHash } from 'node:crypto';
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { findGameId } from '@/lib/lists/game';
import { numberKey } from '@/lib/query/numbers';
import type { Choices, Entry } from '@/types/list';
import { lookupsFor } from './lookups';
import { findEntry, type NoMatch } from './find';
import type { Shortlist } from './identify';
import { SetFinder } from './sets';
import { shorthandReadings } from './shorthand';
import type { CandidateCache } from './candidate-cache';

export interface LineResult {
  entry: Entry;
  key: string;
  result: Shortlist | NoMatch;
}

const LINES_AT_ONCE = 100;
/** Each takes a few queries of its own. */
const MOST_LINES_REREAD = 300;

/** Hashes a line's content, not its position, so a choice survives edits to the list. */
function keyOfEntry({ text, ids, parses }: Entry): string {
  const said = [text.toLowerCase(), parses[0].finish, ...Object.values(ids ?? {})];
  return createHash('sha256').update(said.join('\n')).digest('hex').slice(0, 10);
}

export async function findAll(
  catalogue: Catalogue,
  entries: readonly Entry[],
  choices: Choices,
  vocabulary: Vocabulary,
  cache: CandidateCache,
): Promise<LineResult[]> {
  const finder = new SetFinder(vocabulary);
  const games = new Map<string | undefined, string | null>([[undefined, null]]);
  const gameOf = ({ game }: Entry): string | null => {
    if (game && !games.has(game)) games.set(game, findGameId(vocabulary, game));
    return games.get(game) ?? choices.game;
  };

  async function findSome(some: readonly Entry[]): Promise<LineResult[]> {
    const found: LineResult[] = [];
    const lines = some.map((entry) => {
      const key = keyOfEntry(entry);
      return { entry, key, lookups: lookupsFor(entry, choices.names.get(key), finder) };
    });
    const lookups = lines.flatMap((line) => line.lookups);
    const productIds = some.flatMap(({ ids }) => [ids?.tcgplayer, ids?.unlabelled]);
    const scryfallIds = some.map(({ ids }) => ids?.scryfall);
    const names = lookups.flatMap(({ keys }) => cache.keysOf(keys));
    const numbers = lookups.map(({ sets, number }) =>
      !sets && number && /[a-z]/i.test(number) ? numberKey(number) : undefined,
    );
    await cache.fetch('id', productIds);
    await cache.fetch('scryfall', scryfallIds);
    await cache.fetch('name', names);
    await cache.fetch('number', numbers);
    await cache.fetchPlaces(lookups.flatMap(({ place }) => place ?? []));
    for (const { entry, key, lookups: own } of lines) {
      found.push({ entry, key, result: await findEntry(entry, own, gameOf(entry), cache) });
    }
    return found;
  }

  const found: LineResult[] = [];
  for (const some of chunks(entries, LINES_AT_ONCE)) found.push(...(await findSome(some)));

  const unread = found.filter(
    ({ entry, key, result }) =>
      entry.isTyped && !('candidates' in result) && !choices.names.has(key),
  );
  for (const line of unread.slice(0, MOST_LINES_REREAD)) {
    const readings = await findSome(await shorthandReadings(catalogue, line.entry, vocabulary));
    const sure = readings.find(
      ({ result }) => 'candidates' in result && result.warnings.length === 0,
    );
    if (sure) Object.assign(line, { entry: sure.entry, result: sure.result });
  }
  await cache.fetch(
    'name',
    found.map(({ result }) => ('candidates' in result ? result.candidates[0]?.baseKey : undefined)),
  );
  return found;
}
