// A shelf in memory knows its offers' rules and profiles. So a search that asks for nothing else of an
// offer, such as `t:creature`, is counted without the database, however many cards it finds.
import type { Shelf } from '@/lib/catalogue/shelves';
import { flagsOf } from './integers';
import type { Plan } from './plan';

/** Counts a shelf's offers that pass, and adds them to `byProfile` if that is given. */
export type ShelfCounter = (shelf: Shelf, byProfile?: Int32Array) => number;

/** Flags the ids that are in every list. Null if there is no list. */
function flagsOfAll([first, ...others]: (readonly number[])[]): Uint8Array | null {
  const flags = others.map(flagsOf);
  return first ? flagsOf(first.filter((id) => flags.every((each) => each[id]))) : null;
}

/** Null if the search needs more than the shelves know. */
export function shelfCounterFor({ rowTests, selection }: Plan): ShelfCounter | null {
  const tests = rowTests.flatMap(({ among }) => among ?? []);
  if (tests.length < rowTests.length || selection.unique === 'names') return null;
  const [ruleFlags, profileFlags] = ['rules', 'profile'].map((column) =>
    flagsOfAll(tests.filter((test) => test.column === column).map(({ ids }) => ids)),
  );
  return ({ rules, profiles }, byProfile) => {
    let count = 0;
    for (let at = 0; at < profiles.length; at++) {
      const profile = profiles[at] ?? 0;
      if (ruleFlags && !ruleFlags[rules[at] ?? 0]) continue;
      if (profileFlags && !profileFlags[profile]) continue;
      count++;
      if (byProfile) byProfile[profile] = (byProfile[profile] ?? 0) + 1;
    }
    return count;
  };
}
