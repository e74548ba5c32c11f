import type { Entry, Reading } from '@/types/list';
import { nameKeys, type NameKeys } from './names';
import type { NamedSets, SetFinder } from './sets';

/** A reading with its name and set worked out. */
export interface Clue {
  reading: Reading;
  keys: NameKeys;
  /** Null if it names no set. */
  sets: NamedSets | null;
  number: string | null;
}

function clueOf(reading: Reading, finder: SetFinder): Clue {
  const sets = reading.sets.length > 0 ? finder.find(reading.sets, reading.number) : null;
  const number = sets?.dropsSuffix ? (reading.number?.slice(0, -1) ?? null) : reading.number;
  return { reading, keys: nameKeys(reading.name, sets?.isToken ?? false), sets, number };
}

/** Only the catalogue can tell where a name ends and a set's name begins. */
function withSetName(reading: Reading, finder: SetFinder): Reading[] {
  if (reading.isGuess || reading.sets.length > 0) return [];
  return finder
    .splitsOf(reading.name)
    .map(([name, set]) => ({ ...reading, name, sets: [set], isGuess: true }));
}

/** What to try for a line, in order. `name` is the visitor's correction. */
export function cluesOf(
  { readings }: Entry,
  name: string | undefined,
  finder: SetFinder,
): [Clue, ...Clue[]] {
  const stated = readings.find(({ isGuess }) => !isGuess) ?? readings[0];
  if (name) return [clueOf({ ...stated, name }, finder)];
  const [first = stated, ...rest] = readings.flatMap((reading) => [
    reading,
    ...withSetName(reading, finder),
  ]);
  return [clueOf(first, finder), ...rest.map((reading) => clueOf(reading, finder))];
}
