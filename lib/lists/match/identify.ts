// Narrows the catalogue to the printings that a line's id, set, number and name allow.
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';
import type { Lookup } from './lookups';
import { hasQualifiers, namesAgree, namesResemble } from './names';
import { withNumber, withUnprefixedNumber } from './numbers';
import { isToken } from '@/lib/games/ordinary';
import type { CandidateCache } from './candidate-cache';

export interface Shortlist {
  lookup: Lookup;
  candidates: Candidate[];
  /** The most specific part of the line that matched. */
  by: 'id' | 'number' | 'set' | 'name';
  /** One message for each part of the line that did not match. */
  warnings: string[];
}

/** Those that pass the test, or all of them if none does. */
export function filterIfAny<T>(items: T[], test: (item: T) => boolean): T[] {
  const passed = items.length > 1 ? items.filter(test) : items;
  return passed.length > 0 && passed.length < items.length ? passed : items;
}

function inSetWithNumber(inSet: readonly Candidate[], number: string): Candidate[] {
  const exact = withNumber(inSet, number);
  return exact.length > 0 ? exact : withUnprefixedNumber(inSet, number);
}

/** Narrows the printings of a name by the line's set, number and qualifiers. */
export function byName(lookup: Lookup, named: Candidate[]): Shortlist | null {
  const { parse, keys, sets, number } = lookup;
  if (named.length === 0) return null;
  const match: Shortlist = { lookup, candidates: named, by: 'name', warnings: [] };
  const narrow = (candidates: Candidate[], by: Shortlist['by'], warning: string): void => {
    if (candidates.length > 0) Object.assign(match, { candidates, by });
    else match.warnings.push(warning);
  };

  if (sets) {
    const label = parse.sets[0];
    const inSet = named.filter(
      (each) => sets.slugs.has(each.set.slug) && (!sets.isToken || isToken(each)),
    );
    const warning =
      sets.slugs.size > 0
        ? `The catalogue has no such card in “${label}”.`
        : `The catalogue has no set “${label}”.`;
    narrow(inSet, 'set', warning);
    if (inSet.length > 0 && sets.isLoose)
      match.warnings.push(`No set is called exactly “${label}”.`);
  }
  const { candidates, by } = match;
  if (number && by === 'set') {
    // Many old cards have no number in the catalogue, so that is not a mismatch.
    const hasNoNumbers = candidates.every((each) => each.number === null);
    const warning = `It has no number ${number} in that set.`;
    if (!hasNoNumbers) narrow(inSetWithNumber(candidates, number), 'number', warning);
    // Fall back from `741z` to `741`.
    const near =
      match.by === 'set' ? withNumber(candidates, number.replace(/(?<=\d)\D+$/, '')) : [];
    if (near.length > 0) match.candidates = near;
  } else if (number && (!sets || (sets.slugs.size === 0 && /[a-z]/i.test(number)))) {
    // In a set that is unknown, a plain number would find a printing only by chance.
    narrow(withNumber(candidates, number), 'number', `No printing of it has the number ${number}.`);
  }
  if (keys.qualifiers.length === 0) return match;
  const qualified = match.candidates.filter((each) => hasQualifiers(each, keys.qualifiers));
  if (qualified.length > 0) match.candidates = qualified;
  else match.warnings.push(`No printing of it is marked “${keys.qualifiers.join(' ')}”.`);
  return match;
}

/** The cards with this set and number, or a number like `OP01-016`, whatever their name. */
export async function atNumber(
  { sets, number }: Lookup,
  cache: CandidateCache,
): Promise<Candidate[]> {
  if (!number) return [];
  if (!sets) return /[a-z]/i.test(number) ? cache.get('number', numberKey(number)) : [];
  if (sets.isLoose) return [];
  await cache.fetch('set', sets.slugs);
  const inSet = [...sets.slugs].flatMap((slug) => withNumber(cache.get('set', slug), number));
  return filterIfAny(inSet, (each) => isToken(each) === sets.isToken);
}

/** Keeps the cards found by number whose name equals or resembles the line's. */
export function byNumber(
  lookup: Lookup,
  sameNumber: Candidate[],
  isNameKnown: boolean,
): Shortlist | null {
  const { name, language } = lookup.parse;
  const agreeing = sameNumber.filter((each) => name === '' || namesAgree(name, each.name));
  if (agreeing.length > 0) return { lookup, candidates: agreeing, by: 'number', warnings: [] };
  if (isNameKnown) return null;
  const isForeign = (language ?? 'English') !== 'English';
  const candidates = sameNumber.filter((each) => isForeign || namesResemble(name, each.name));
  const warnings = [`Found by its number: the line calls it “${name}”.`];
  return candidates.length > 0 ? { lookup, candidates, by: 'number', warnings } : null;
}
