import { FOREIGN_NUMBER, NUMBER_LANGUAGES } from '@/lib/games/words';
import { placeKey } from '@/lib/query/numbers';
import type { Entry, LineParse } from '@/types/list-file';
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

/** Lorcana's `24/P1` is number 24 of the promos, whichever set the card is from. */
const PROMO_NUMBER = /^\d+[a-z]?\/[a-z]+\d+$/i;

/** `CRV-DE015` is the German copy of `CRV-EN015`. */
function inEnglish(parse: LineParse): LineParse {
  const { number, language } = parse;
  if (!number || !FOREIGN_NUMBER.test(number)) return parse;
  const letters = /-(\D+)/.exec(number)?.[1]?.toLowerCase() ?? '';
  const own = NUMBER_LANGUAGES[letters] ?? language;
  return { ...parse, number: number.replace(FOREIGN_NUMBER, '$1-EN$2'), language: own };
}

function toLookup(given: LineParse, finder: SetFinder): Lookup {
  const parse = inEnglish(given);
  const hasSet = parse.sets.length > 0 && !PROMO_NUMBER.test(parse.number ?? '');
  const sets = hasSet ? finder.find(parse.sets, parse.number) : null;
  const number = sets?.dropsSuffix ? (parse.number?.slice(0, -1) ?? null) : parse.number;
  const code = parse.sets.find((label) => /^\w{3,6}$/.test(label));
  const place = code && parse.number ? placeKey(code, parse.number) : null;
  const keys = nameKeys(parse.name, sets?.isToken ?? false, number);
  return { parse, keys, sets, number, place };
}

/** `OGN-119a` is number 119a of the set OGN, and `OGN-301s` is number 301*. */
function withSetInNumber(parse: LineParse, finder: SetFinder): LineParse[] {
  const [, set, number] =
    /^([a-z]\w{1,5})-([a-z]?\d{1,3}[a-z*]?(?:\/\d+)?)$/i.exec(parse.number ?? '') ?? [];
  if (!set || !number || !finder.knows(set)) return [];
  const sets = parse.sets.length > 0 ? parse.sets : [set];
  return [
    { ...parse, sets, number: number.replace(/(?<=\d)s$/i, '*'), isGuess: parse.name !== '' },
  ];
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
    ...withSetInNumber(parse, finder),
    ...withSetName(parse, finder),
  ]);
  return [toLookup(first, finder), ...rest.map((parse) => toLookup(parse, finder))];
}
