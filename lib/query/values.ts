import { knownGame } from '@/types/game';
import type { FacetKey } from '@/types/search';
import { fold, keyOf } from './fold';

export interface Named {
  value: string;
  label: string;
  code?: string | null;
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

function spellings(facet: FacetKey, { value, label, code }: Named): string[] {
  const table = SHORT_NAMES[facet] ?? {};
  const short = Object.hasOwn(table, value) ? table[value] : [];
  const aliases = facet === 'game' ? knownGame(value)?.aliases : short;
  return [keyOf(value), keyOf(label), keyOf(code ?? ''), ...(aliases ?? [])];
}

/** The values whose name has words that start with the text, or whose code starts with it. */
export function valuesStartingWith<T extends Named>(
  facet: FacetKey,
  text: string,
  known: readonly T[],
): T[] {
  const [words, key] = [` ${fold(text)}`, keyOf(text)];
  return known.filter(
    (named) =>
      ` ${fold(named.label)}`.includes(words) ||
      spellings(facet, named).some((spelling) => spelling.startsWith(key)),
  );
}

/** What `set:evs` or `r:holo` means: the values so called, or failing that, those that start so. */
export function valuesCalled(facet: FacetKey, text: string, known: readonly Named[]): string[] {
  const key = keyOf(text);
  const exact = known.filter((named) => spellings(facet, named).includes(key));
  return (exact.length ? exact : valuesStartingWith(facet, text, known)).map(({ value }) => value);
}
