// Finds the candidate cards for every line, in batches to keep the number of queries low.
import { createHash } from 'node:crypto';
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { groupBy } from '@/lib/format/group-by';
import { memoize } from '@/lib/format/memoize';
import { findGameId } from '@/lib/lists/game';
import { numberKey } from '@/lib/query/numbers';
import type { Choices } from '@/types/list';
import type { Entry } from '@/types/list-file';
import type { CandidateCache } from './candidate-cache';
import { findEntry, type NoMatch } from './find';
import type { Shortlist } from './identify';
import { lookupsFor } from './lookups';
import type { SetFinder } from './sets';
import { readingByShortName, readingsByClues } from './shorthand';

export interface LineResult {
  entry: Entry;
  key: string;
  /** The only game that the line may be of, if there is one. */
  game: string | null;
  result: Shortlist | NoMatch;
}

export interface Sources {
  catalogue: Catalogue;
  vocabulary: Vocabulary;
  cache: CandidateCache;
  finder: SetFinder;
}

const LINES_AT_ONCE = 100;
const MOST_SHORT_NAMES = 300;

export const isFound = (result: LineResult['result']): result is Shortlist =>
  'candidates' in result;

/** Whether everything that the line says of its name, set and number agrees with a card. */
export const isSure = ({ result }: LineResult): boolean =>
  isFound(result) && result.warnings.length === 0;

/** Hashes a line's content, not its position, so a choice survives edits to the list. Links hold these. */
function keyOfEntry({ text, ids, parses: [{ edition, finish }] }: Entry): string {
  const printing = [edition, finish].filter(Boolean).join(' ');
  const said = [
    text.toLowerCase(),
    printing,
    ...(ids ? [ids.tcgplayer, ids.scryfall, ids.unlabelled] : []),
  ];
  return createHash('sha256').update(said.join('\n')).digest('hex').slice(0, 10);
}

export async function findAll(
  { catalogue, vocabulary, cache, finder }: Sources,
  entries: readonly Entry[],
  choices: Pick<Choices, 'game' | 'names'>,
): Promise<LineResult[]> {
  const gameCalled = memoize((text: string) => findGameId(vocabulary, text));
  const gameOf = ({ game }: Entry): string | null => (game && gameCalled(game)) || choices.game;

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
      const game = gameOf(entry);
      found.push({ entry, key, game, result: await findEntry(entry, own, game, cache) });
    }
    return found;
  }

  /** Takes the first further reading that is sure, or for a line that is not found, any that finds. */
  async function reread(readings: readonly { line: LineResult; entry: Entry }[]): Promise<void> {
    const results = await findSome(readings.map(({ entry }) => entry));
    const tried = results.map((result, at) => ({ ...result, line: readings[at]?.line }));
    for (const [line, own] of groupBy(tried, ({ line }) => line)) {
      const isLost = line && !isFound(line.result);
      const better =
        own.find(isSure) ??
        own.find(({ result }) => isLost && isFound(result) && result.by === 'number');
      if (line && better) Object.assign(line, { entry: better.entry, result: better.result });
    }
  }

  const found: LineResult[] = [];
  const isOpen = (line: LineResult): boolean => !isSure(line) && !choices.names.has(line.key);
  for (const some of chunks(entries, LINES_AT_ONCE)) {
    const lines = await findSome(some);
    await reread(
      lines
        .filter(isOpen)
        .flatMap((line) =>
          readingsByClues(line.entry, vocabulary).map((entry) => ({ line, entry })),
        ),
    );
    found.push(...lines);
  }
  const lost = found.filter((line) => isOpen(line) && !isFound(line.result));
  for (const line of lost.slice(0, MOST_SHORT_NAMES)) {
    const readings = await readingByShortName(catalogue, line.entry, vocabulary);
    await reread(readings.map((entry) => ({ line, entry })));
  }
  await cache.fetch(
    'name',
    found.map(({ result }) => (isFound(result) ? result.candidates[0]?.baseKey : undefined)),
  );
  return found;
}
