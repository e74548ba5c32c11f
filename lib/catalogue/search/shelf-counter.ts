// A shelf in memory knows its offers' prices, rules and profiles. So a search that asks for nothing
// else of an offer, such as `t:creature usd<5`, is counted without the database, however many cards it finds.
import type { Shelf } from '@/lib/catalogue/shelves';
import { MAX_CENTS } from '@/types/card';
import { flagsOf, inAll } from './integers';
import type { Plan } from './plan';

/** Counts a shelf's offers that pass, and adds them to `byProfile` if that is given. */
export type ShelfCounter = (shelf: Shelf, byProfile?: Int32Array) => number;

/** Null if the search needs more than the shelves know. */
export function shelfCounterFor({ rowTests, selection }: Plan): ShelfCounter | null {
  const lists = rowTests.flatMap(({ among }) => among ?? []);
  const ranges = rowTests.flatMap(({ priceRange }) => priceRange ?? []);
  if (lists.length + ranges.length < rowTests.length || selection.unique === 'names') return null;
  const [ruleFlags, profileFlags] = ['rules', 'profile'].map((column) => {
    const own = lists.filter((list) => list.column === column).map(({ ids }) => ids);
    return own.length > 1 ? flagsOf(inAll(own)) : own[0] && flagsOf(own[0]);
  });
  // An offer without a price has 0, which no range holds.
  const min = Math.max(1, ...ranges.map((range) => range.min));
  const max = Math.min(MAX_CENTS, ...ranges.map((range) => range.max));
  const hasRange = ranges.length > 0;
  return ({ prices, rules, profiles }, byProfile) => {
    let count = 0;
    for (let at = 0; at < prices.length; at++) {
      if (hasRange && ((prices[at] ?? 0) < min || (prices[at] ?? 0) > max)) continue;
      if (ruleFlags && !ruleFlags[rules[at] ?? 0]) continue;
      if (profileFlags && !profileFlags[profiles[at] ?? 0]) continue;
      count++;
      if (!byProfile) continue;
      const profile = profiles[at] ?? 0;
      byProfile[profile] = (byProfile[profile] ?? 0) + 1;
    }
    return count;
  };
}
