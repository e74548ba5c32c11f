// Selects one printing from a line's candidates, with a note on what was assumed.
import { countOf } from '@/lib/format/counts';
import { isOrdinary } from '@/lib/games/ordinary';
import { isBasicEnergy } from '@/lib/games/pokemon';
import {
  compareDistances,
  currentAmong,
  distances,
  hasPrinting,
  closestOffer,
  offersIn,
} from '@/lib/lists/variant';
import { isFoil } from '@/lib/prices/offers';
import { keyOf } from '@/lib/query/fold';
import { isTrueOf } from '@/lib/search/closest/fit';
import { MAX_CENTS } from '@/types/card';
import type { Candidate } from '@/types/list';
import type { Entry, WantedVariant } from '@/types/list-file';
import type { Market } from '@/types/money';
import { filterIfAny, type Shortlist } from './identify';
import { setCodeIn } from './numbers';
import { hasNoRarity, rarityTests } from './rarity';

interface Selection {
  printing: Candidate | undefined;
  notes: string[];
  /** The line gives a name alone, and got the cheapest ordinary printing. */
  isUsualChoice?: boolean;
}

type Test = (printing: Candidate) => boolean;
type Details = Pick<Entry, 'rarity' | 'details'>;

/** Narrows the candidates by the line's rarity, year and art. Each that none has adds a note. */
function withDetails(
  { candidates, by }: Shortlist,
  { rarity, details = [] }: Details,
  notes: string[],
): Candidate[] {
  const asked = details.map(({ words, meaning }): [string, Test[]] => [
    words,
    [(card) => isTrueOf(meaning, card)],
  ]);
  // Among all the printings of a name, a rarity that none has is no reason to choose a promo.
  const mayLackRarity = by !== 'name' || candidates.every(hasNoRarity);
  if (rarity)
    asked.push([rarity, [...rarityTests(rarity), ...(mayLackRarity ? [hasNoRarity] : [])]]);
  return asked.reduce((left, [words, tests]) => {
    const test = tests.find((each) => left.some(each));
    if (!test && by !== 'id') notes.push(`The line says “${words}”, which this printing is not.`);
    return test ? filterIfAny(left, test) : left;
  }, candidates);
}

const mayBePlain: Test = ({ quotes }) =>
  quotes.length === 0 || quotes.some(({ printing }) => !isFoil(printing));

/** Narrows the candidates by the line's finish and exact name. */
function narrowed({ lookup, by }: Shortlist, candidates: Candidate[]): Candidate[] {
  const { keys, parse } = lookup;
  const tests: Test[] = [];
  if (by !== 'name' && (parse.finish ?? parse.edition)) {
    tests.push(({ quotes, name }) =>
      quotes.some((offer) => hasPrinting(parse, offer.printing, name)),
    );
  }
  // Darkness and Metal Energy were special cards before there were basic ones of those names.
  if (by === 'name' && isBasicEnergy(parse.name))
    tests.push(({ rarity }) => !rarity || rarity === 'Common');
  // When cards share a set and number, a name with no qualifier means the plain card.
  const isSpecific = by === 'id' || (by === 'number' && lookup.sets !== null);
  if (isSpecific || keys.qualifiers.length > 0) tests.push(({ key }) => key === keys.whole);
  if (isSpecific) tests.push(({ key, baseKey }) => key === baseKey);
  if (isSpecific && !parse.finish)
    tests.push(({ name }) => !/[([][^)]*foil/i.test(name), mayBePlain);
  // Dreamborn marks an enchanted card as Moxfield does an etched one.
  if (parse.finish === 'etched') tests.push(({ rarity }) => rarity === 'Enchanted');
  return tests.reduce(filterIfAny, candidates);
}

function cheapest(
  candidates: readonly Candidate[],
  wanted: WantedVariant,
  asked: Market,
): Candidate | undefined {
  // If the market prices none of them, the line still needs a printing to name.
  const market = candidates.some((each) => offersIn(each, asked).length > 0) ? asked : 'tcgplayer';
  const isCurrent = currentAmong(candidates, market);
  const measured = candidates.map((printing) => {
    const offer = closestOffer(offersIn(printing, market), wanted, printing.name);
    if (!offer) return { printing, by: [2] };
    const by = distances({ ...offer, isCurrent: isCurrent(offer) }, wanted, printing.name, true);
    return { printing, by: [...by, offer.cents ?? offer.asking ?? MAX_CENTS + 1] };
  });
  return measured.sort((a, b) => compareDistances(a.by, b.by))[0]?.printing;
}

/** The note that explains why this printing was selected from several. */
function reasonFor({ by, warnings }: Shortlist, among: number, kind: string): string {
  if (by !== 'name') return `${countOf(among, 'printing')} fit, and this is the ${kind}.`;
  if (warnings.length > 0) return `Of its printings this is the ${kind}.`;
  return `No printing is named, so this is the ${kind}.`;
}

function choose(match: Shortlist, entry: Details, market: Market): Selection {
  const { lookup, by } = match;
  const notes: string[] = [];
  const detailed = withDetails(match, entry, notes);
  const candidates = narrowed(match, detailed);
  const isNamed = ({ key }: Candidate): boolean => key === lookup.keys.whole;
  const reason = (kind: string): string => reasonFor(match, candidates.length, kind);
  const [only] = candidates;
  if (only && candidates.length === 1) {
    const isSibling = !isNamed(only) && detailed.some(isNamed);
    const note = 'Its finish points to this product, and not to the one of that very name.';
    return { printing: only, notes: isSibling ? [...notes, note] : notes };
  }

  // No number tells them apart, so the name has to.
  const named = by === 'set' ? candidates.filter(isNamed) : [];
  if (named.length === 1)
    return { printing: named[0], notes: [...notes, reason('one of that very name')] };

  const setCode = by === 'number' && !lookup.sets ? setCodeIn(lookup.number ?? '') : null;
  const first = candidates.filter(({ set }) => setCode && keyOf(set.code ?? '') === keyOf(setCode));
  const ordinary = filterIfAny(first.length > 0 ? first : candidates, isOrdinary);
  // Prefer a card with this whole name to a split card that has it as one half.
  const whole = filterIfAny(
    ordinary,
    ({ baseKey, name }) => baseKey === lookup.keys.base || isBasicEnergy(name),
  );
  const printing = cheapest(whole, lookup.parse, market);
  const isOrdinaryOne = printing !== undefined && isOrdinary(printing);
  const kind = isOrdinaryOne ? 'cheapest ordinary one' : 'cheapest';
  const where = first.length > 0 ? ` in ${setCode?.toUpperCase()}` : '';
  const isUsualChoice = by === 'name' && isOrdinaryOne;
  return { printing, notes: [...notes, reason(kind + where)], isUsualChoice };
}

const MIN_CANDIDATES_TO_CACHE = 8;
const selectionCache = new WeakMap<Candidate[], Map<string, Selection>>();

/** Cached for names with many printings: a collection may have thousands of Forest lines. */
export function selectPrinting(match: Shortlist, entry: Details, market: Market): Selection {
  const { candidates, by, warnings, lookup } = match;
  if (by !== 'name' || candidates.length < MIN_CANDIDATES_TO_CACHE || entry.details?.length)
    return choose(match, entry, market);
  const { finish, edition, condition, language } = lookup.parse;
  const said = [lookup.keys.whole, finish, edition, condition, language, entry.rarity];
  const key = [...said, warnings.length > 0, market].join('\n');
  const answers = selectionCache.get(candidates) ?? new Map<string, Selection>();
  const selection = answers.get(key) ?? choose(match, entry, market);
  selectionCache.set(candidates, answers.set(key, selection));
  return selection;
}
