// Turns what the identifier makes of a search's text into results.
import { describeContradiction } from '@/lib/identify/doubts';
import { isAboutPrinting } from '@/lib/identify/qualifiers';
import { isSure } from '@/lib/identify/rank';
import { clueOf, rewrite } from '@/lib/identify/words';
import { baseName } from '@/lib/query/fold';
import { parseQuery, type Known } from '@/lib/query/parse';
import { allOf } from '@/lib/query/tree';
import type { FilterRemoval, Guess } from '@/types/answer';
import type { Clue, Fit, Identification } from '@/types/identify';
import type { Query } from '@/types/query';
import type { Attempts, SearchRun } from './attempts';
import type { PlainText } from './plain-text';
import { termsFor } from './readings';

const MOST_SHOWN = { sure: 500, guesses: 60 };
/** Cards whose misfit is within this of the best one's are shown with it. */
const MARGIN = 2;

const doubtsOf = ({ contradicts, leftOver }: Fit): number => contradicts.length + leftOver.length;

/** The best card, and those that fit nearly as well. */
function idsOf([best, ...others]: readonly Fit[]): string[] {
  if (!best) return [];
  const isNear = (fit: Fit): boolean =>
    fit.misfit <= best.misfit + MARGIN && doubtsOf(fit) <= doubtsOf(best);
  const shown = [best, ...others.filter(isNear)].slice(
    0,
    isSure(best) ? MOST_SHOWN.sure : MOST_SHOWN.guesses,
  );
  return shown.map(({ card }) => card.id);
}

/** If the text settles a version, the card that any reading of it must find, and the order to show them in. */
export function leadOf({
  fits,
  wording,
}: Identification): { id: string; preferred: Query[] } | null {
  const [best] = fits;
  if (
    !best ||
    !isSure(best) ||
    !isAboutPrinting(best) ||
    (best.name.has !== 'whole' && best.number === 'none')
  )
    return null;
  // The 50 of `newt hp 50` is no number.
  if (
    best.set === 'none' &&
    best.number === 'plain' &&
    wording.clues.some(({ type }) => type === 'fact')
  )
    return null;
  const { id } = best.card;
  return { id, preferred: [[id], idsOf(fits)].map((ids) => ({ type: 'cards', ids })) };
}

function guessOf(best: Fit): Guess | null {
  if (isSure(best)) return null;
  const { card, contradicts, leftOver } = best;
  return {
    lacking: leftOver.map(({ text }) => text),
    differences: contradicts.map((each) => describeContradiction(each, card)),
    isNotTheCard: contradicts.some(({ type }) => type === 'not-the-card'),
  };
}

/** A price, and the finish, condition and language that the card has, choose which price is shown. */
function choosesPrice(clue: Clue, { card }: Fit): boolean {
  const { type } = clue;
  if (type !== 'printing' && type !== 'condition' && type !== 'language') return type === 'price';
  return card.quotes.some((quote) => clue.values.includes(quote[type]));
}

/** Finds just the identified cards, under the keywords that were typed beside the words. */
export async function runIdentified(
  attempts: Attempts,
  { fits, wording, synonyms }: Identification,
  { q, plain, known }: { q: string; plain: PlainText; known: Known },
): Promise<SearchRun | null> {
  const [best] = fits;
  if (!best) return null;
  const isChosen = (clue: Clue): boolean => choosesPrice(clue, best);
  const terms = best.clues.filter(isChosen).flatMap(termsFor);
  const query = allOf([
    { type: 'cards', ids: idsOf(fits) },
    parseQuery(plain.syntax, known).query,
    ...terms,
  ]);
  const run = await attempts.run({ clues: [], rest: baseName(best.card.name), query });

  const isUnpriced = (clue: Clue): boolean =>
    clue.type === 'fact' || ('variant' in clue && !isChosen(clue));
  const clues = best.clues
    .filter(({ type }) => type !== 'number')
    .map((clue): Clue => (isUnpriced(clue) ? clueOf(clue.words, { type: 'filler' }) : clue));
  const text = synonyms.length > 0 ? `${wording.text} ${plain.syntax}`.trim() : q;
  const guess = guessOf(best);
  // A name that is not stored yet looks like this too, so it is asked for as typed.
  const sought = guess && clues.length === 0 ? text : run.sought;
  return { ...run, read: { text, clues }, guess, sought };
}

/** `Pikachu mug` is about no card. But it has a card's name, which the page can offer. */
export function nearMissOf({ rejected }: Identification, q: string): FilterRemoval | undefined {
  const named = rejected.find(
    ({ name, leftOver }) => name.has === 'whole' && name.evidence > 0 && leftOver.length <= 2,
  );
  const words = named && [...named.leftOver, ...named.contradicts.flatMap(({ words }) => words)];
  if (!words?.length) return undefined;
  return { label: words.map(({ text }) => text).join(' '), change: { q: rewrite(q, words) } };
}
