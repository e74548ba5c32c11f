// Selects one printing from a line's candidates, with a note on what was assumed.
import { countOf } from '@/lib/format/counts';
import { fullSlug } from '@/lib/format/slug';
import {
  compareDistances,
  currentAmong,
  distances,
  hasFinish,
  closestOffer,
} from '@/lib/lists/variant';
import { keyOf } from '@/lib/query/fold';
import { MAX_CENTS } from '@/types/card';
import type { Candidate, WantedVariant } from '@/types/list';
import { filterIfAny, type Shortlist } from './identify';
import { setCodeIn } from './numbers';
import { isOrdinary } from '@/lib/games/ordinary';

interface Selection {
  printing: Candidate | undefined;
  note: string | null;
}

const comesInFinish =
  (finish: string) =>
  ({ quotes, name }: Candidate): boolean =>
    quotes.some((offer) => hasFinish(finish, offer.printing, name));

/** Narrows the candidates by the line's finish, rarity and exact name. */
function narrowed({ lookup, candidates, by }: Shortlist, rarity: string | undefined): Candidate[] {
  const { keys, parse } = lookup;
  const tests: ((printing: Candidate) => boolean)[] = [];
  if (by !== 'name' && parse.finish) tests.push(comesInFinish(parse.finish));
  // `RRR` and `RRR+` have the same key, so compare the exact spelling as well.
  for (const spell of rarity ? [keyOf, fullSlug] : []) {
    tests.push((each) => spell(each.rarity ?? '') === spell(rarity ?? ''));
  }
  // When cards share a set and number, a name with no qualifier means the plain card.
  const isSpecific = by === 'id' || (by === 'number' && lookup.sets !== null);
  if (isSpecific || keys.qualifiers.length > 0) tests.push(({ key }) => key === keys.whole);
  if (isSpecific) tests.push(({ key, baseKey }) => key === baseKey);
  if (isSpecific && !parse.finish) tests.push(({ name }) => !/[([][^)]*foil/i.test(name));
  return tests.reduce(filterIfAny, candidates);
}

function cheapest(candidates: readonly Candidate[], wanted: WantedVariant): Candidate | undefined {
  const isCurrent = currentAmong(candidates);
  const measured = candidates.map((printing) => {
    const offer = closestOffer(printing.quotes, wanted, printing.name);
    if (!offer) return { printing, by: [2] };
    const by = distances({ ...offer, isCurrent: isCurrent(offer) }, wanted, printing.name, true);
    return { printing, by: [...by, offer.cents ?? offer.asking ?? MAX_CENTS + 1] };
  });
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.printing;
}

/** The note that explains why this printing was selected from several. */
function reasonFor({ by, warnings }: Shortlist, among: number, kind: string): string {
  if (by !== 'name') return `${countOf(among, 'printing')} fit, and this is the ${kind}.`;
  return warnings.length > 0
    ? `Of its printings this is the ${kind}.`
    : `No printing is named, so this is the ${kind}.`;
}

function choose(match: Shortlist, rarity: string | undefined): Selection {
  const { lookup, by } = match;
  const candidates = narrowed(match, rarity);
  const isNamed = ({ key }: Candidate): boolean => key === lookup.keys.whole;
  const reason = (kind: string): string => reasonFor(match, candidates.length, kind);
  const [only] = candidates;
  if (only && candidates.length === 1) {
    const isSibling = !isNamed(only) && match.candidates.some(isNamed);
    const note =
      'Its finish or rarity points to this product, and not to the one of that very name.';
    return { printing: only, note: isSibling ? note : null };
  }

  // The number cannot tell them apart, so the name has to.
  const named = by === 'set' && lookup.number ? candidates.filter(isNamed) : [];
  if (named.length === 1) return { printing: named[0], note: reason('one of that very name') };

  const setCode = by === 'number' && !lookup.sets ? setCodeIn(lookup.number ?? '') : null;
  const first = candidates.filter(({ set }) => setCode && keyOf(set.code ?? '') === keyOf(setCode));
  const ordinary = filterIfAny(first.length > 0 ? first : candidates, isOrdinary);
  // Prefer a card with this whole name to a split card that has it as one half.
  const whole = filterIfAny(ordinary, ({ baseKey }) => baseKey === lookup.keys.base);
  const printing = cheapest(whole, lookup.parse);
  const kind = printing && isOrdinary(printing) ? 'cheapest ordinary one' : 'cheapest';
  const where = first.length > 0 ? ` in ${setCode?.toUpperCase()}` : '';
  return { printing, note: reason(kind + where) };
}

const MIN_CANDIDATES_TO_CACHE = 8;
const selectionCache = new WeakMap<Candidate[], Map<string, Selection>>();

/** Cached for names with many printings: a collection may have thousands of Forest lines. */
export function selectPrinting(match: Shortlist, rarity: string | undefined): Selection {
  const { candidates, by, warnings, lookup } = match;
  if (by !== 'name' || candidates.length < MIN_CANDIDATES_TO_CACHE) return choose(match, rarity);
  const { finish, condition, language } = lookup.parse;
  const key = [lookup.keys.whole, finish, condition, language, rarity, warnings.length > 0].join(
    '\n',
  );
  const answers = selectionCache.get(candidates) ?? new Map<string, Selection>();
  const selection = answers.get(key) ?? choose(match, rarity);
  selectionCache.set(candidates, answers.set(key, selection));
  return selection;
}
