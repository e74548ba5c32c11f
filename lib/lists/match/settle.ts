// Takes one printing from those that a line allows, and says what that assumed.
import { countOf } from '@/lib/format/counts';
import { fullSlug } from '@/lib/format/slug';
import {
  compareDistances,
  currentAmong,
  distances,
  hasFinish,
  nearestQuote,
} from '@/lib/lists/variant';
import { keyOf } from '@/lib/query/fold';
import { MAX_CENTS } from '@/types/card';
import type { Candidate, Wanted } from '@/types/list';
import { preferring, type Finding } from './identify';
import { setCodeIn } from './numbers';
import { isOrdinary } from './ordinary';

interface Settled {
  printing: Candidate | undefined;
  note: string | null;
}

const printedIn =
  (finish: string) =>
  ({ quotes, name }: Candidate): boolean =>
    quotes.some(({ printing }) => hasFinish(finish, printing, name));

/** A line's pool after everything that the line says has had its effect. */
function narrowed({ clue, pool, by }: Finding, rarity: string | undefined): Candidate[] {
  const { keys, reading } = clue;
  const tests: ((printing: Candidate) => boolean)[] = [];
  if (by !== 'name' && reading.finish) tests.push(printedIn(reading.finish));
  // `RRR` and `RRR+` fold alike, so the very spelling is preferred next.
  for (const spell of rarity ? [keyOf, fullSlug] : []) {
    tests.push((each) => spell(each.rarity ?? '') === spell(rarity ?? ''));
  }
  // Under one number in one set, the name without a qualifier means the card without one.
  const isPlaced = by === 'id' || (by === 'number' && clue.sets !== null);
  if (isPlaced || keys.qualifiers.length > 0) tests.push(({ key }) => key === keys.whole);
  if (isPlaced) tests.push(({ key, baseKey }) => key === baseKey);
  if (isPlaced && !reading.finish) tests.push(({ name }) => !/[([][^)]*foil/i.test(name));
  return tests.reduce(preferring, pool);
}

function cheapest(pool: readonly Candidate[], wanted: Wanted): Candidate | undefined {
  const isCurrent = currentAmong(pool);
  const measured = pool.map((printing) => {
    const quote = nearestQuote(printing.quotes, wanted, printing.name);
    if (!quote) return { printing, by: [2] };
    const by = distances({ ...quote, isCurrent: isCurrent(quote) }, wanted, printing.name, true);
    return { printing, by: [...by, quote.cents ?? quote.asking ?? MAX_CENTS + 1] };
  });
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.printing;
}

/** Why this one of several, in words that do not deny what the line did say. */
function reasonFor({ by, doubts }: Finding, among: number, kind: string): string {
  if (by !== 'name') return `${countOf(among, 'printing')} fit, and this is the ${kind}.`;
  return doubts.length > 0
    ? `Of its printings this is the ${kind}.`
    : `No printing is named, so this is the ${kind}.`;
}

function choose(finding: Finding, rarity: string | undefined): Settled {
  const { clue, by } = finding;
  const pool = narrowed(finding, rarity);
  const isNamed = ({ key }: Candidate): boolean => key === clue.keys.whole;
  const [only] = pool;
  if (only && pool.length === 1) {
    const isSibling = !isNamed(only) && finding.pool.some(isNamed);
    return {
      printing: only,
      note: isSibling
        ? 'Its finish or rarity points to this product, and not to the one of that very name.'
        : null,
    };
  }

  // The number cannot tell them apart, so the name has to.
  const named = by === 'set' && clue.number ? pool.filter(isNamed) : [];
  if (named.length === 1)
    return { printing: named[0], note: reasonFor(finding, pool.length, 'one of that very name') };

  const home = by === 'number' && !clue.sets ? setCodeIn(clue.number ?? '') : null;
  const first = pool.filter(({ set }) => home && keyOf(set.code ?? '') === keyOf(home));
  const ordinary = preferring(first.length > 0 ? first : pool, isOrdinary);
  // A card of that name comes before one that has it as a half.
  const whole = preferring(ordinary, ({ baseKey }) => baseKey === clue.keys.base);
  const printing = cheapest(whole, clue.reading);
  const kind = printing && isOrdinary(printing) ? 'cheapest ordinary one' : 'cheapest';
  const where = first.length > 0 ? ` in ${home?.toUpperCase()}` : '';
  return { printing, note: reasonFor(finding, pool.length, kind + where) };
}

const WORTH_REMEMBERING = 8;
const remembered = new WeakMap<Candidate[], Map<string, Settled>>();

/** Remembered for a large pool, since a collection may have thousands of lines of Forests. */
export function settle(finding: Finding, rarity: string | undefined): Settled {
  const { pool, by, doubts, clue } = finding;
  if (by !== 'name' || pool.length < WORTH_REMEMBERING) return choose(finding, rarity);
  const { finish, condition, language } = clue.reading;
  const key = [clue.keys.whole, finish, condition, language, rarity, doubts.length > 0].join('\n');
  const answers = remembered.get(pool) ?? new Map<string, Settled>();
  const settled = answers.get(key) ?? choose(finding, rarity);
  remembered.set(pool, answers.set(key, settled));
  return settled;
}
