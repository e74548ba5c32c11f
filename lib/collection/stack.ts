// Reads what is typed for a card of a chosen set: `25`, `25r`, `101 x3 lp`, or a name.
import { printingFor } from '@/lib/holdings/offer';
import { Identifier } from '@/lib/identify';
import { gradeIn } from '@/lib/identify/patterns';
import { contradicts } from '@/lib/identify/rank';
import { lineCardOf } from '@/lib/lists/match/line';
import { UNGRADED_PRICE } from '@/lib/lists/read/answers';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { CONDITION_NAMES } from '@/types/card';
import type { Change } from '@/types/collection';
import type { Fit, Identification } from '@/types/identify';
import { describeHoldings, type OpenCollection } from './edits';
import { fieldsSchema, holdingOf, parse } from './fields';
import { Refusal } from './refusal';

const COUNT = /^(?:[x×*](\d+)|(\d+)[x×])$/i;
/** A count or a condition may follow the number without a space: `25rx3`, `25lp`. */
const JOINED = /(?<=\d[a-z]?)(?=[x×]\d|(?:nm|lp|mp|hp|dmg)\b)/gi;
const FINISHES = new Map([
  ['r', 'reverse holo'],
  ['f', 'foil'],
  ['h', 'holo'],
  ['n', 'non-foil'],
]);
const MOST_WORDS = 12;
const MOST_NAMED = 6;

/** Only the set's own cards, and with a number only those that have it. */
async function identify(
  { catalogue }: OpenCollection,
  slug: string,
  number: string | null,
  words: readonly string[],
): Promise<Identification> {
  const set = (await catalogue.vocabulary()).sets.get(slug);
  if (!set) throw new Refusal('This site has no such set. Choose another.', 422);
  const identifier = await Identifier.open(catalogue, 'tcgplayer');
  const text = words.map((word) => FINISHES.get(word.toLowerCase()) ?? word).join(' ');
  const found = await identifier.identify({ text, sets: [set.name], number, game: set.game });
  const hasNumber = (fit: Fit): boolean => fit.number !== 'none' && !contradicts(fit, 'number');
  return {
    ...found,
    fits: found.fits.filter((fit) => fit.card.set.slug === slug && (!number || hasNumber(fit))),
  };
}

async function cardsTyped(
  open: OpenCollection,
  set: string,
  all: readonly string[],
): Promise<Identification> {
  const [number = '', ...words] = all;
  if (!/\d/.test(number)) return identify(open, set, null, all);
  // A number may itself end in a letter, so that is tried first.
  const asTyped = await identify(open, set, number, words);
  const [, bare, letter = ''] = /^(.*\d)([rfhn])$/i.exec(number) ?? [];
  const isOwnLetter = asTyped.fits[0]?.card.number?.toLowerCase().includes(number.toLowerCase());
  return !bare || isOwnLetter ? asTyped : identify(open, set, bare, [letter, ...words]);
}

/** What a list would note as a guess is refused here, with the cards that it may be. */
function doubtAbout(found: Identification): string | null {
  const notes = lineCardOf(found, null).notes.filter((note) => note !== UNGRADED_PRICE);
  if (notes.length === 0) return null;
  const names = [
    ...new Set(found.fits.map(({ card }) => [card.name, card.rarity].filter(Boolean).join(', '))),
  ];
  if (names.length === 1) return `It may be ${names[0]}. ${notes.join(' ')}`;
  const more = names.length > MOST_NAMED ? `, or ${names.length - MOST_NAMED} more` : '';
  return `It may be ${names.slice(0, MOST_NAMED).join('; ')}${more}. Add the words that tell yours apart.`;
}

export async function entering(
  open: OpenCollection,
  set: string,
  typed: string,
  binder: string,
): Promise<Change> {
  const all = typed.replace(JOINED, ' ').split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
  const [, after, before] = COUNT.exec(all.find((word) => COUNT.test(word)) ?? '') ?? [];
  const words = all.filter((word) => !COUNT.test(word));
  const found = await cardsTyped(open, set, words);
  const [fit] = found.fits;
  const card = fit && (await open.catalogue.card(fit.card.id));
  if (!fit || !card) throw new Refusal(`No card of this set fits “${words.join(' ')}”.`, 422);

  const { variant } = fit;
  const { condition, language, finish, edition } = variant;
  const { printing, doubt } = printingFor(
    { variant, printing: null, isSpecific: true, hasBlankFinish: false },
    card,
    IN_DOLLARS,
  );
  if (doubt) throw new Refusal(`That is ${card.name}. ${doubt}`, 422);
  if (!printing && (finish || edition))
    throw new Refusal('This set has no card of that number in that printing.', 422);
  const unsure = doubtAbout(found);
  if (unsure) throw new Refusal(unsure, 422);

  const grade = gradeIn(words.join(' '));
  const given = {
    quantity: after ?? before ?? 1,
    binder,
    printing,
    grade,
    ...(condition && { condition }),
    ...(language && { language }),
  };
  const holding = holdingOf(card, parse(fieldsSchema, given), open.isDemo);
  const copy = [printing, grade || CONDITION_NAMES[holding.condition], language].filter(Boolean);
  return {
    label: `Added ${describeHoldings([holding])} (${copy.join(', ')}) to ${holding.binder}`,
    add: [holding],
  };
}
