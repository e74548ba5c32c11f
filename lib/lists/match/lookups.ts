import { placeKey } from '@/lib/query/numbers';
import type { Entry, LineParse } from '@/types/list';
import { nameKeys, type NameKeys } from './names';
import type { NamedSets, SetFinder } from './sets';

/** A parse of a line, with its name turned into keys and its set resolved. */
export interface Lookup {
  parse: LineParse;
  keys: NameKeys;
  /** Null if it names no set. */
  sets: NamedSets | null;
  number: string | null;
  /** Its set code and number as Scryfall would have them. */
  place: string | null;
}

function toLookup(parse: LineParse, finder: SetFinder): Lookup {
  const sets = parse.sets.length > 0 ? finder.find(parse.sets, parse.number) : null;
  const number = sets?.dropsSuffix ? (parse.number?.slice(0, -1) ?? null) : parse.number;
  const code = parse.sets.find((label) => /^\w{3,6}$/.test(label));
  const place = code && parse.number ? placeKey(code, parse.number) : null;
  return { parse, keys: nameKeys(parse.name, sets?.isToken ?? false), sets, number, place };
}

/** Tries the last words of the name as a set name: `Charizard Base Set 2`. */
function withSetName(parse: LineParse, finder: SetFinder): LineParse[] {
  if (parse.isGuess || parse.sets.length > 0) return [];
  return finder
    .splitsOf(parse.name)
    .map(([name, set]) => ({ ...parse, name, sets: [set], isGuess: true }));
}

/** The lookups to try for a line, in order. `name` is the visitor's correction, if any. */
export function lookupsFor(
  { parses }: Entry,
  name: string | undefined,
  finder: SetFinder,
): [Lookup, ...Lookup[]] {
  const stated = parses.find(({ isGuess }) => !isGuess) ?? parses[0];
  if (name) return [toLookup({ ...stated, name }, finder)];
  const [first = stated, ...rest] = parses.flatMap((parse) => [
    parse,
    ...withSetName(parse, finder),
  ]);
  return [toLookup(first, finder), ...rest.map((parse) => toLookup(parse, finder))];
}
