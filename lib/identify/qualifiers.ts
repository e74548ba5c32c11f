// What a card has besides its name, set and number, and what that costs it if nobody asked for it.
import { memoize } from '@/lib/format/memoize';
import { factTable, PITCH_COLORS } from '@/lib/games/facts';
import { MAGIC } from '@/lib/games/magic';
import { isBasicEnergy } from '@/lib/games/pokemon';
import { ART_TREATMENTS, isOrdinary, namesTreatment } from '@/lib/games/treatments';
import { isFoil } from '@/lib/prices/offers';
import { wordsOf } from '@/lib/query/fold';
import { bareName } from '@/lib/query/names';
import type { Candidate, Fit, Word, Wording } from '@/types/identify';
import { UNASKED, type Unasked } from './penalties';
import { cluesOfType } from './words';

const cachedWords = memoize(wordsOf);

/** Each bracket of a name: `(Tournament Pack Vol. 2) [Winner]` is two qualifiers. */
const qualifiersOf = memoize((name: string) =>
  Array.from(name.slice(bareName(name).length).matchAll(/[^()[\]]+/g), ([text]) => ({
    words: wordsOf(text),
    isNumber: /^[\s-]*[\w-]*\d[\w/-]*\s*$/.test(text),
    isTreatment: namesTreatment(`(${text})`),
  })).filter(({ words }) => words.length > 0),
);

export function isQualifierOf({ name }: Candidate, { text, key }: Word): boolean {
  const qualifiers = qualifiersOf(name);
  const isOwn = (word: string): boolean => qualifiers.some(({ words }) => words.includes(word));
  return qualifiers.length > 0 && key !== '' && cachedWords(text).every(isOwn);
}

const PITCHES = [...PITCH_COLORS.values()].map((color) => color.toLowerCase());

/** Each pitch of a Flesh and Blood name is a card of its own. Null if the word is no pitch of this game. */
export function pitchOf({ game, name }: Candidate, word: string): 'other' | 'unmarked' | null {
  if (!PITCHES.includes(word) || !factTable(game).stats?.pitch) return null;
  return qualifiersOf(name).some(({ words }) => PITCHES.includes(words[0] ?? ''))
    ? 'other'
    : 'unmarked';
}

/** Its set, number, rarity or treatment is given, so the description is about one version of the name. */
export function isAboutPrinting({ set, number, qualifiers, clues }: Fit): boolean {
  return (
    set !== 'none' ||
    number !== 'none' ||
    qualifiers !== 'none' ||
    clues.some(({ type }) => type === 'rarity')
  );
}

/** In `Nami (OP01-016)` the bracket is the number, though a reprint has just that name. */
function isSpelledOut({ card, clues }: Fit, { runs }: Wording): boolean {
  const run = card.key === card.baseKey ? undefined : runs.get(card.key);
  if (!run) return false;
  const numbers = cluesOfType(clues, 'number');
  const isCode =
    numbers.length === 1 &&
    numbers.every(({ number, words }) => number.code && words.every((word) => run.includes(word)));
  return !(isCode && qualifiersOf(card.name).length === 1);
}

/** A qualifier of which nothing is said counts in full. `(Surge Foil)` is not asked for by `foil`. */
function unsaidQualifiers(fit: Fit): Unasked[] {
  const { card, explains, variant } = fit;
  const isSaid = (word: string): boolean =>
    explains.some(({ text }) => cachedWords(text).includes(word)) ||
    !!variant.finish?.includes(word);
  return qualifiersOf(card.name).flatMap(({ words, isNumber, isTreatment }): Unasked[] => {
    // To a name alone, `Forest (247)` is as plain as `Forest`.
    if (isNumber) return isAboutPrinting(fit) ? ['numberInName'] : [];
    if (isTreatment) return [];
    const telling = words.filter((word) => word !== 'foil');
    const unsaid = telling.filter((word) => !isSaid(word));
    return unsaid.map((_, at) =>
      at === 0 && unsaid.length === telling.length ? 'qualifier' : 'furtherQualifierWord',
    );
  });
}

const sum = (found: readonly (Unasked | false)[]): number =>
  found.reduce((all, each) => all + (each ? UNASKED[each] : 0), 0);

/** Fills in the fit's `unasked` and `extras`. */
export function chargeUnasked(fit: Fit, wording: Wording): void {
  const { card, clues, set, number, variant } = fit;
  if (isSpelledOut(fit, wording)) fit.qualifiers = 'all';
  const asked = cluesOfType(clues, 'treatment').map(({ treatment }) => treatment);
  if (asked.includes('prerelease')) asked.push('stamped');
  // Flesh and Blood numbers its tokens among the other cards.
  if (number === 'code') asked.push('token');
  if (fit.qualifiers === 'likely') asked.push(...ART_TREATMENTS);
  if (asked.includes('manga')) asked.push('alternate-art');
  const treatments = card.treatments.filter(
    (each) => each !== 'special-art' && !asked.includes(each),
  );

  // Darkness and Metal Energy were special cards before there were basic ones of those names.
  const isSpecialEnergy =
    card.baseKey.endsWith('energy') &&
    isBasicEnergy(card.name) &&
    card.rarity !== 'Common' &&
    !!card.rarity;
  const isReprint = cluesOfType(clues, 'number').some(
    ({ sets }) => sets.length > 0 && !sets.includes(card.set.slug),
  );
  const isFoilOnly =
    card.quotes.length > 0 &&
    number !== 'none' &&
    card.quotes.every(({ printing }) => isFoil(printing));
  const extras = sum([
    fit.qualifiers === 'all' && 'spelledOut',
    ...treatments.map((_, at) => (at > 0 ? 'furtherTreatment' : 'treatment')),
    ...unsaidQualifiers(fit),
    isReprint && set !== 'named' && card.game !== MAGIC.id && 'reprint',
    isFoilOnly && set === 'named' && !variant.finish && 'foilOnly',
  ]);
  fit.isOdd = isSpecialEnergy || !isOrdinary({ kind: 'single', treatments });
  fit.unasked = sum([fit.isOdd && 'notOrdinary']);
  fit[isAboutPrinting(fit) ? 'unasked' : 'extras'] += extras;
}
