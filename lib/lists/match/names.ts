import { distance } from 'fastest-levenshtein';
import { isBasicEnergy } from '@/lib/games/pokemon';
import { baseName, fold, keyOf, wordsOf } from '@/lib/query/fold';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';

/** The keys under which the catalogue may store a written name. */
export interface NameKeys {
  whole: string;
  /** Without its qualifiers. */
  base: string;
  /** Words such as `borderless`, from its brackets. */
  qualifiers: string[];
  /** Other base keys: a two-faced card under its front, and a token with or without that word. */
  others: string[];
}

export function halvesOf(name: string): string[] {
  return baseName(name)
    .split(/\s*\/{2,3}\s*|\s\/\s/)
    .map(keyOf);
}

export function nameKeys(name: string, isToken: boolean, number: string | null): NameKeys {
  const short = baseName(name);
  // TCGplayer repeats the number in some names, as in `Charizard ex - 199/165`.
  const numbers = wordsOf(number ?? '').map(numberKey);
  const qualifiers = short === name ? [] : wordsOf(name.slice(short.length));
  const base = keyOf(short);
  const others = [
    short.includes('/') ? (halvesOf(name)[0] ?? base) : base,
    isToken ? `${base}token` : base,
    base.replace(/token$/, ''),
    // Pokémon's basic energies gained that word in 2023.
    ...(isBasicEnergy(short) ? [base.replace(/^basic/, ''), `basic${base}`] : []),
  ];
  return {
    whole: short === name ? base : keyOf(name),
    base,
    qualifiers: qualifiers.filter((word) => !numbers.includes(numberKey(word))),
    others: [...new Set(others)].filter((key) => key && key !== base),
  };
}

export function hasQualifiers({ name, key }: Candidate, qualifiers: readonly string[]): boolean {
  // This runs for every printing of a name, so the cheap test comes first.
  if (!qualifiers.every((word) => key.includes(word))) return false;
  const words = fold(name.slice(baseName(name).length)).split(' ');

  return qualifiers.every((word) => words.includes(word));
}

/** Whether the names are equal, ignoring a subtitle or second face: `Island - Full Art`. */
export function namesAgree(written: string, catalogueName: string): boolean {
  const parts = (name: string): string[] => [
    keyOf(baseName(name)),
    ...halvesOf(name),
    keyOf(baseName(name).split(' - ')[0] ?? ''),
  ];
  const bare = (key: string): string => key.replace(/(?<=.)token$/, '');
  const [whole = '', front = ''] = parts(written).map(bare);
  return parts(catalogueName).some((part) => [whole, front].includes(bare(part)));
}

/** Whether the names differ only by a typo or by being cut short. */
export function namesResemble(written: string, catalogueName: string): boolean {
  const [one, other] = [keyOf(baseName(written)), keyOf(baseName(catalogueName))];
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one];
  return (
    (shorter.length > 3 && longer.includes(shorter)) || distance(one, other) <= longer.length / 4
  );
}
