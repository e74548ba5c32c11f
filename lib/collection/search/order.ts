import { fold } from '@/lib/query/fold';
import { conjuncts, namesSought } from '@/lib/query/tree';
import type { Entry } from '@/types/collection';
import type { Selection, Sort } from '@/types/search';

/** Whatever the direction, what has no value comes last. */
type Key = [valueOf: (entry: Entry) => number | string | null | undefined, direction: 1 | -1];

const name: Key[0] = ({ card, stored }) => card?.name ?? fold(stored.card.name);
const price: Key[0] = (entry) => entry.price;
const released: Key[0] = ({ valued }) => valued.card?.set.released;
const weekChange: Key[0] = ({ valued }) => valued.offer?.price?.weekChange;
const VALUE: Key = [({ valued }) => valued.total, -1];
const SET: Key = [({ facets }) => facets.set, 1];
const NUMBER: Key = [({ card }) => card?.numberOrder, 1];

const ORDERS: Record<Exclude<Sort, 'relevance'>, Key[]> = {
  value: [VALUE],
  added: [[({ stored }) => stored.added, -1]],
  gain: [[({ valued }) => valued.gain, -1], VALUE],
  'price-desc': [[price, -1]],
  'price-asc': [[price, 1]],
  'name-asc': [[name, 1]],
  'name-desc': [[name, -1]],
  number: [NUMBER, SET],
  newest: [[released, -1], SET, NUMBER],
  oldest: [[released, 1], SET, NUMBER],
  gainers: [[weekChange, -1], VALUE],
  losers: [[weekChange, 1], VALUE],
};

/** The cards that the text settles, then the very name, then the names that start with it. */
function byRelevance({ query, names, preferred = [] }: Selection): Key[] {
  const given = [...preferred, ...conjuncts(query)].flatMap((part) =>
    part.type === 'cards' ? part.ids : [],
  );
  const places = new Map([...new Set(given)].map((id, at) => [id, at]));
  const sought = (names ?? namesSought(query)).map(fold);
  const tier: Key[0] = (entry) => {
    const own = String(name(entry));
    return sought.includes(own) ? 0 : sought.some((start) => own.startsWith(start)) ? 1 : 2;
  };
  return [[({ card }) => places.get(card?.id ?? ''), 1], [tier, 1], VALUE];
}

function keysOf(selection: Selection): Key[] {
  const { sort, byStat } = selection;
  if (byStat)
    return [[({ card }) => card?.[byStat.stat], byStat.direction === 'asc' ? 1 : -1], VALUE];
  return sort === 'relevance' ? byRelevance(selection) : ORDERS[sort];
}

/** It ends on the holding's id, so that paging neither repeats nor skips. */
export function compareBy(selection: Selection): (a: Entry, b: Entry) => number {
  const keys: Key[] = [...keysOf(selection), [({ stored }) => stored.id, 1]];
  return (a, b) => {
    for (const [valueOf, direction] of keys) {
      const first = valueOf(a) ?? null;
      const second = valueOf(b) ?? null;
      if (first === second) continue;
      if (first === null || second === null) return first === null ? 1 : -1;
      return first < second ? -direction : direction;
    }
    return 0;
  };
}

/** The first few in an order. A page of 20 among 20,000 is many times quicker so than by sorting all. */
export function firstInOrder<T>(
  items: readonly T[],
  count: number,
  compare: (a: T, b: T) => number,
): T[] {
  let best: T[] = [];
  let worst: T | undefined;
  for (const item of items) {
    if (worst !== undefined && compare(item, worst) > 0) continue;
    if (best.push(item) <= 2 * count) continue;
    best = best.sort(compare).slice(0, count);
    worst = best.at(-1);
  }
  return best.sort(compare).slice(0, count);
}
