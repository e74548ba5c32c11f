import { memoize } from '@/lib/format/memoize';
import { baseName, keyOf } from './fold';

/** TCGplayer puts these after a dash, where Magic's other cards have a second name. */
const DASHED_QUALIFIER = / - (?:Full Art|Thick Stock).*/;

/** A name without anything that tells its versions apart. */
export function bareName(name: string): string {
  return baseName(name).replace(DASHED_QUALIFIER, '');
}

/**
 * The keys of the names within a Magic card's name: each half of `Fire // Ice`, and both names of
 * `Godzilla, Primeval Champion - Titanoth Rex`.
 */
export const keysWithinName = memoize((name: string): string[] =>
  bareName(name)
    .replace(/^Emblem - /, 'Emblem ')
    .replace(/(?: Double-Sided)? Token$/, '')
    .split(/ \/\/ | - /)
    .map(keyOf),
);
