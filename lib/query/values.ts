import { fullSlug, slug } from '@/lib/format/slug';
import type { SetAlias } from '@/types/card';
import { knownGame } from '@/lib/games';
import type { OtherSetNames } from '@/types/game';
import type { FacetKey } from '@/types/search';
import { fold, keyOf } from './fold';

export interface Named {
  value: string;
  label: string;
  code?: string | null;
  /** What a set used to be called. */
  formerNames?: readonly SetAlias[];
  otherNames?: OtherSetNames;
}

/** Scryfall's letters for rarities and codes for languages, by the value that they stand for. */
const SHORT_NAMES: Partial<Record<FacetKey, Record<string, string[]>>> = {
  rarity: {
    common: ['c'],
    uncommon: ['u', 'uc'],
    rare: ['r'],
    mythic: ['m'],
    special: ['s'],
    // One Piece prints only the letters.
    c: ['common'],
    uc: ['u', 'uncommon'],
    r: ['rare'],
    sr: ['superrare'],
  },
  language: {
    english: ['en'],
    japanese: ['ja', 'jp'],
    french: ['fr'],
    german: ['de'],
    spanish: ['es', 'sp'],
    italian: ['it'],
    portuguese: ['pt'],
    russian: ['ru'],
    korean: ['ko', 'kr'],
    'chinese-s': ['zhs'],
    'chinese-t': ['zht'],
  },
};

/** Its name and code, and the former ones. */
function namesOf({ label, code, formerNames = [] }: Named): string[] {
  return [label, code, ...formerNames.flatMap((alias) => [alias.name, alias.code])].filter(
    (name) => name !== null && name !== undefined,
  );
}

interface Spellings {
  /** Its names today and before, folded, each with a space in front. */
  names: string[];
  /** The keys of its names, codes and short names. */
  keys: string[];
  /** The keys of what collectors and other sites call it. */
  otherKeys: string[];
}

/** Each suggestion looks through some 1,500 sets, so their names are folded only once. */
const knownSpellings = new WeakMap<Named, Spellings>();

function spellingsOf(facet: FacetKey, named: Named): Spellings {
  const held = knownSpellings.get(named);
  if (held) return held;
  const { value, label, formerNames = [], otherNames } = named;
  const table = SHORT_NAMES[facet] ?? {};
  const short = Object.hasOwn(table, value) ? table[value] : [];
  const aliases = facet === 'game' ? knownGame(value)?.aliases : short;
  const written = [value, ...formerNames.map((alias) => alias.slug), ...namesOf(named)];
  const spellings = {
    names: [label, ...formerNames.map(({ name }) => name)].map((name) => ` ${fold(name)}`),
    keys: [...written.map(keyOf), ...(aliases ?? [])],
    otherKeys: [...(otherNames?.names ?? []), ...(otherNames?.codes ?? [])].map(keyOf),
  };
  knownSpellings.set(named, spellings);
  return spellings;
}

/** The values whose name has words that start with the text, or whose code starts with it. */
export function valuesStartingWith<T extends Named>(
  facet: FacetKey,
  text: string,
  known: readonly T[],
): T[] {
  const [words, key] = [` ${fold(text)}`, keyOf(text)];
  return known.filter((named) => {
    const { names, keys } = spellingsOf(facet, named);
    return names.some((name) => name.includes(words)) || keys.some((each) => each.startsWith(key));
  });
}

/** Folding makes `RRR` and `RRR+` equal. This prefers the values whose symbols are those typed. */
function withSameMarks(text: string, named: Named[]): Named[] {
  const marksOf = (name: string): string => (fullSlug(name) === slug(name) ? '' : fullSlug(name));
  const same = named.filter((each) => {
    const alike = namesOf(each).filter((name) => keyOf(name) === keyOf(text));
    return (alike.length > 0 ? alike.map(marksOf) : ['']).includes(marksOf(text));
  });
  return same.length > 0 ? same : named;
}

/** What `set:evs` or `r:holo` means: the values of that name, or else those that start with it. */
export function valuesCalled(facet: FacetKey, text: string, known: readonly Named[]): string[] {
  const key = keyOf(text);
  const exact = known.filter((named) => spellingsOf(facet, named).keys.includes(key));
  const byPeople = known.filter((named) => spellingsOf(facet, named).otherKeys.includes(key));
  const called = [...new Set([...withSameMarks(text, exact), ...byPeople])];
  return (called.length ? called : valuesStartingWith(facet, text, known)).map(
    ({ value }) => value,
  );
}
