import { cached } from '@/lib/format/cached';
import { fullSlug, slug } from '@/lib/format/slug';
import type { SetAlias } from '@/types/card';
import { knownGame } from '@/lib/games';
import { RARITY_SPELLINGS } from '@/lib/games/rarities';
import { LANGUAGE_WORDS } from '@/lib/games/words';
import type { OtherSetNames } from '@/types/game';
import { byFacet, type FacetKey } from '@/types/search';
import { fold, keyOf, wordsOf } from './fold';
import { LANGUAGE_SPELLINGS } from './spellings';

export interface Named {
  value: string;
  label: string;
  code?: string | null;
  /** What a set used to be called. */
  formerNames?: readonly SetAlias[];
  otherNames?: OtherSetNames;
}

const RARITY_ROWS = RARITY_SPELLINGS.map((row) => row.split(', '));

/** One source writes `Rare Secret`, another `Secret Rare` or `SEC`, and a third `Common / Short Print`. */
function otherRarityNames(label: string): string[] {
  return label.split(' / ').flatMap((part) => {
    const words = wordsOf(part);
    const others = words.filter((word) => word !== 'rare');
    const isRare = others.length > 0 && others.length < words.length;
    const usual = isRare ? [...others, 'rare'] : words;
    return [
      ...(isRare ? [usual.join(' '), `rare ${others.join(' ')}`] : []),
      ...(usual.length > 2 ? [usual.map((word) => word[0]).join('')] : []),
      ...RARITY_ROWS.filter((row) => row.includes(usual.join(' '))).flat(),
    ];
  });
}

/** What collectors and other programs call a value. Keywords, words, lists and `/sets` all read this. */
export function otherNamesOf(facet: FacetKey, { value, label, otherNames }: Named): string[] {
  switch (facet) {
    case 'game':
      return [...(knownGame(value)?.aliases ?? [])];
    case 'set':
      return [...(otherNames?.names ?? []), ...(otherNames?.codes ?? [])];
    case 'rarity':
      return otherRarityNames(label);
    case 'language': {
      const language = LANGUAGE_SPELLINGS.get(keyOf(label));
      return language ? LANGUAGE_WORDS[language].split(', ') : [];
    }
    default:
      return [];
  }
}

/** Its name and code, and the former ones. */
export function namesOf({ label, code, formerNames = [] }: Named): string[] {
  return [label, code, ...formerNames.flatMap((alias) => [alias.name, alias.code])].filter(
    (name) => name !== null && name !== undefined,
  );
}

interface Spellings {
  /** Its names today and before, folded, each with a space in front. */
  names: string[];
  /** The keys of its names and codes. */
  keys: string[];
  /** The keys of what collectors and other sites call it. */
  otherKeys: string[];
}

function spell(facet: FacetKey, named: Named): Spellings {
  const { value, label, formerNames = [] } = named;
  return {
    names: [label, ...formerNames.map(({ name }) => name)].map((name) => ` ${fold(name)}`),
    keys: [value, ...formerNames.map((alias) => alias.slug), ...namesOf(named)].map(keyOf),
    otherKeys: otherNamesOf(facet, named).map(keyOf),
  };
}

/** Each suggestion looks through some 1,500 sets, so their names are folded only once. */
const SPELLINGS = byFacet((facet) => cached((named: Named) => spell(facet, named)));

/** The values whose name has words that start with the text, or whose code starts with it. */
export function valuesStartingWith<T extends Named>(
  facet: FacetKey,
  text: string,
  known: readonly T[],
): T[] {
  const [words, key] = [` ${fold(text)}`, keyOf(text)];
  return known.filter((named) => {
    const { names, keys, otherKeys } = SPELLINGS[facet](named);
    // Sets have so many other names that the start of one says little.
    const all = facet === 'set' ? keys : [...keys, ...otherKeys];
    return names.some((name) => name.includes(words)) || all.some((each) => each.startsWith(key));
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
  const exact = known.filter((named) => SPELLINGS[facet](named).keys.includes(key));
  const byPeople = known.filter((named) => SPELLINGS[facet](named).otherKeys.includes(key));
  const called = [...new Set([...withSameMarks(text, exact), ...byPeople])];
  return (called.length ? called : valuesStartingWith(facet, text, known)).map(
    ({ value }) => value,
  );
}
