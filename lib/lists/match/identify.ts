// Narrows the catalogue to the printings that a line's id, set, number and name allow.
import { numberKey } from '@/lib/query/numbers';
import type { Candidate } from '@/types/list';
import type { Clue } from './clues';
import { hasQualifiers, namesAgree, namesResemble } from './names';
import { withNumber, withUnprefixedNumber } from './numbers';
import { isToken } from './ordinary';
import type { Stock } from './stock';

export interface Finding {
  clue: Clue;
  pool: Candidate[];
  /** The most exact thing that the catalogue bore out. */
  by: 'id' | 'number' | 'set' | 'name';
  /** What it did not bear out. */
  doubts: string[];
}

/** Those that pass the test, or all of them if none does. */
export function preferring<T>(items: T[], test: (item: T) => boolean): T[] {
  const passed = items.length > 1 ? items.filter(test) : items;
  return passed.length > 0 && passed.length < items.length ? passed : items;
}

function inSetWithNumber(inSet: readonly Candidate[], number: string): Candidate[] {
  const exact = withNumber(inSet, number);
  return exact.length > 0 ? exact : withUnprefixedNumber(inSet, number);
}

/** As far as set and number lead among the printings of the clue's name. */
export function byName(clue: Clue, named: Candidate[]): Finding | null {
  const { reading, keys, sets, number } = clue;
  if (named.length === 0) return null;
  const finding: Finding = { clue, pool: named, by: 'name', doubts: [] };
  const narrow = (pool: Candidate[], by: Finding['by'], doubt: string): void => {
    if (pool.length > 0) Object.assign(finding, { pool, by });
    else finding.doubts.push(doubt);
  };

  if (sets) {
    const label = reading.sets[0];
    const inSet = named.filter(
      (each) => sets.slugs.has(each.set.slug) && (!sets.isToken || isToken(each)),
    );
    const doubt =
      sets.slugs.size > 0
        ? `The catalogue has no such card in “${label}”.`
        : `The catalogue has no set “${label}”.`;
    narrow(inSet, 'set', doubt);
    if (inSet.length > 0 && sets.isLoose)
      finding.doubts.push(`No set is called exactly “${label}”.`);
  }
  const { pool, by } = finding;
  if (number && by === 'set') {
    // Many old cards have no number in the catalogue, and that contradicts nothing.
    const isOpen = pool.every((each) => each.number === null);
    if (!isOpen)
      narrow(inSetWithNumber(pool, number), 'number', `It has no number ${number} in that set.`);
    // `741z` is a kind of `741`.
    const near = finding.by === 'set' ? withNumber(pool, number.replace(/(?<=\d)\D+$/, '')) : [];
    if (near.length > 0) finding.pool = near;
  } else if (number && (!sets || (sets.slugs.size === 0 && /[a-z]/i.test(number)))) {
    // In a set that is unknown, a plain number would find a printing only by chance.
    narrow(withNumber(pool, number), 'number', `No printing of it has the number ${number}.`);
  }
  if (keys.qualifiers.length === 0) return finding;
  const qualified = finding.pool.filter((each) => hasQualifiers(each, keys.qualifiers));
  if (qualified.length > 0) finding.pool = qualified;
  else finding.doubts.push(`No printing of it is marked “${keys.qualifiers.join(' ')}”.`);
  return finding;
}

/** The cards at the clue's set and number, or at a number like `OP01-016`, whatever their name. */
export async function atNumber({ sets, number }: Clue, stock: Stock): Promise<Candidate[]> {
  if (!number) return [];
  if (!sets) return /[a-z]/i.test(number) ? stock.get('number', numberKey(number)) : [];
  if (sets.isLoose) return [];
  await stock.fetch('set', sets.slugs);
  const inSet = [...sets.slugs].flatMap((slug) => withNumber(stock.get('set', slug), number));
  return preferring(inSet, (each) => isToken(each) === sets.isToken);
}

/** Checks the cards at a number against the name. */
export function byNumber(clue: Clue, there: Candidate[], isNameKnown: boolean): Finding | null {
  const { name, language } = clue.reading;
  const agreeing = there.filter((each) => name === '' || namesAgree(name, each.name));
  if (agreeing.length > 0) return { clue, pool: agreeing, by: 'number', doubts: [] };
  if (isNameKnown) return null;
  const isForeign = (language ?? 'English') !== 'English';
  const pool = there.filter((each) => isForeign || namesResemble(name, each.name));
  const doubts = [`Found by its number: the line calls it “${name}”.`];
  return pool.length > 0 ? { clue, pool, by: 'number', doubts } : null;
}
