// Narrows the catalogue to the printings that a line's id, set, number and name allow.
import { factTable, PITCH_COLORS } from '@/lib/games/facts';
import { MAGIC } from '@/lib/games/magic';
import { isToken } from '@/lib/games/ordinary';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';
import type { Lookup } from './lookups';
import { hasQualifiers, namesAgree, namesResemble } from './names';
import { withNumber, withUnprefixedNumber } from './numbers';
import type { NamedSets } from './sets';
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

/** In `Charizard ex 199` the second word is no set, even if the catalogue lacks that card. */
function mayBeSetCode(word: string, { slugs, isLoose }: NamedSets): boolean {
  if (/^(?:ex|gx|v|vmax|vstar|break|legend|star|prime|lv)$/i.test(word)) return false;
  return word === word.toUpperCase() || (word === word.toLowerCase() && slugs.size > 0 && !isLoose);
}

function narrowByPlace(match: Shortlist): void {
  const { parse, sets, number } = match.lookup;
  const narrow = (candidates: Candidate[], by: Shortlist['by'], warning: string): void => {
    if (candidates.length > 0) Object.assign(match, { candidates, by });
    else match.warnings.push(warning);
  };
  if (sets) {
    const label = parse.sets[0];
    const inSet = match.candidates.filter(
      (each) => sets.slugs.has(each.set.slug) && (!sets.isToken || isToken(each)),
    );
    const warning =
      sets.slugs.size > 0
        ? `The catalogue has no such card in “${label}”.`
        : `The catalogue has no set “${label}”.`;
    narrow(inSet, 'set', warning);
  }
  const { candidates, by } = match;
  // In another set than the one named, a plain number would find a printing only by chance.
  if (!number || (by !== 'set' && sets?.slugs.size && /^\d+$/.test(number))) return;
  if (by !== 'set') {
    narrow(withNumber(candidates, number), 'number', `No printing of it has the number ${number}.`);
    // Only for Magic do the sources leave out the set's size, so `8/62` is hardly a promo's `8`.
    const lacksSize = (card: Candidate): boolean =>
      card.game !== MAGIC.id && !card.number?.includes('/');
    if (match.by === 'number' && /\/\d+$/.test(number) && match.candidates.every(lacksSize))
      match.warnings.push(`Its number is not quite ${number}.`);
    return;
  }
  // Many old cards have no number in the catalogue, so that is not a mismatch.
  if (candidates.every((each) => each.number === null)) return;
  narrow(inSetWithNumber(candidates, number), 'number', `It has no number ${number} in that set.`);
  // Fall back from `741z` to `741`.
  const near = match.by === 'set' ? withNumber(candidates, number.replace(/(?<=\d)\D+$/, '')) : [];
  if (near.length > 0) match.candidates = near;
}

const PITCHES = Object.values(PITCH_COLORS).map((color) => color?.toLowerCase());

/** Each pitch of a Flesh and Blood name is a card of its own. One with a single pitch is often unmarked. */
function withPitch(named: Candidate[], pitch: string): Candidate[] {
  return named.filter((each) => {
    const own = /\((red|yellow|blue)\)/i.exec(each.name)?.[1]?.toLowerCase();
    return (own ?? pitch) === pitch;
  });
}

/** Narrows the printings of a name by the line's set, number and qualifiers. */
export function byName(lookup: Lookup, named: Candidate[]): Shortlist | null {
  const { parse, keys, sets } = lookup;
  const isPitch = (word: string): boolean =>
    PITCHES.includes(word.toLowerCase()) && named.some(({ game }) => factTable(game).stats?.pitch);
  if (parse.sets.some(isPitch)) return null;
  const pitch = keys.qualifiers.find(isPitch);
  const candidates = pitch ? withPitch(named, pitch) : named;
  if (candidates.length === 0) return null;
  const match: Shortlist = { lookup, candidates, by: 'name', warnings: [] };
  narrowByPlace(match);
  if (match.by === 'set' && sets?.isLoose)
    match.warnings.push(`No set is called exactly “${parse.sets[0]}”.`);
  const isDoubtful = sets && parse.isSetBare && match.warnings.length > 0;
  if (isDoubtful && !mayBeSetCode(parse.sets[0] ?? '', sets)) return null;

  const qualifiers = keys.qualifiers.filter((word) => word !== pitch);
  if (qualifiers.length === 0) return match;
  const qualified = match.candidates.filter((each) => hasQualifiers(each, qualifiers));
  if (qualified.length > 0) match.candidates = qualified;
  // `Omnidroid - V.8` with a number of its own is another card than `Omnidroid - V.9`.
  else if (parse.name.includes(' - ') && lookup.number && match.by !== 'number') return null;
  else match.warnings.push(`No printing of it is marked “${qualifiers.join(' ')}”.`);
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
  if (agreeing.length > 0) {
    // The qualifiers must still agree, and the set and number do already.
    const match = byName({ ...lookup, sets: null, number: null }, agreeing);
    return match && { ...match, lookup, by: 'number' };
  }
  if (isNameKnown) return null;
  const isForeign = (language ?? 'English') !== 'English';
  const candidates = sameNumber.filter((each) => isForeign || namesResemble(name, each.name));
  const warnings = [`Found by its number: the line calls it “${name}”.`];
  return candidates.length > 0 ? { lookup, candidates, by: 'number', warnings } : null;
}
