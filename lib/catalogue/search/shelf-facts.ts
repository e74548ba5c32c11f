// A shelf in memory knows its offers' rules and profiles. So a search that asks for nothing else of an
// offer, such as `t:creature`, is counted without the database, however many cards it finds.
import type { Shelf } from '@/lib/catalogue/shelves';
import { flagsOf } from './integers';
import type { Plan } from './plan';

/** Gives the profile of each offer on a shelf that passes. */
export type ShelfScan = (shelf: Shelf, visit: (profile: number) => void) => void;

/** Null if the search needs more than the shelves know. */
export function shelfScanFor({ rowTests, selection }: Plan): ShelfScan | null {
  const tests = rowTests.flatMap(({ among }) => among ?? []);
  if (tests.length < rowTests.length || selection.unique === 'names') return null;
  const flagsFor = (column: string): Uint8Array[] =>
    tests.filter((test) => test.column === column).map(({ ids }) => flagsOf(ids));
  const [ruleFlags, profileFlags] = [flagsFor('rules'), flagsFor('profile')];
  const isInAll = (all: Uint8Array[], id: number): boolean => {
    for (const flags of all) if (flags[id] !== 1) return false;
    return true;
  };

  return ({ rules, profiles }, visit) => {
    for (let at = 0; at < profiles.length; at++) {
      const profile = profiles[at] ?? 0;
      if (isInAll(ruleFlags, rules[at] ?? 0) && isInAll(profileFlags, profile)) visit(profile);
    }
  };
}
