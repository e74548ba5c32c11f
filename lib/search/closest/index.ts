// For a text that no card fits word for word: the cards that explain the most of it.
import type { Catalogue } from '@/lib/catalogue';
import { currencyOfTerm, inOwnCurrency } from '@/lib/prices/bounds';
import { chooseClues, findClues, isSet, startsPhrase } from '@/lib/query/collector/clues';
import type { Labels } from '@/lib/query/collector/phrases';
import { overlaps, piecesOf, type Piece } from '@/lib/query/collector/pieces';
import { termsFor } from '@/lib/query/collector/reading';
import { hasDigit, numberKey } from '@/lib/query/numbers';
import { LIMITS } from '@/lib/query/parse';
import { allOf, conjuncts } from '@/lib/query/tree';
import type { Candidate } from '@/types/list';
import type { Pricing } from '@/types/money';
import type { Clue, Meaning, Query } from '@/types/query';
import { VARIANT_FACETS } from '@/types/search';
import { fitOf, hasNumberAmong, type Fit, type Word } from './fit';

export interface Closest {
  /** The best first. */
  fits: [Fit, ...Fit[]];
  /** The grade and filler, which hold for every card. */
  passedOver: Clue[];
}

/**
 * Cards are sought by whole names and numbers first, then by each word that is in at most so many names.
 * A later round is made only if the one before settled nothing.
 */
const ROUNDS = [0, 120, 1500];
const COMMON_WORD = 120;
const MOST_SHOWN = 60;
const MOST_FITTING = 500;
/** Cards that score within this of the best are shown with it. */
const MARGIN = 4;
const SMALL_WORD = /^(?:.|the|of|and|with|in|on|for|is|a|an|my|vs|set|edition)$/;

const FULL_NUMBER = /\d.*[-/].*\d|^#?[a-z]+-?\d/i;

/** Rare words and numbers count most. `count` is how many cards have the word in their name. */
function weightOf({ text, key }: Piece, clue: Clue | undefined, count: number): number {
  if (SMALL_WORD.test(key) && !hasDigit(key)) return 0.3;
  if (clue?.meaning.type === 'year') return 2;
  if (clue && !clue.isWeak)
    return clue.meaning.type === 'filter' && clue.meaning.facet === 'game' ? 2 : 1;
  if (hasDigit(key)) return FULL_NUMBER.test(text) ? 9 : text.startsWith('#') ? 5 : 3.5;
  return key.length < 3 || count > COMMON_WORD ? 2.5 : 3.5;
}

function isPassedOver({ meaning }: Clue): boolean {
  return meaning.type === 'filler' || meaning.type === 'grade';
}

/** Most prices have no condition, most sets no label for their art, and candidates no facts. So no card lacks these. */
function isOptional({ meaning }: Clue): boolean {
  if (meaning.type === 'filter') return meaning.facet === 'condition';
  return meaning.type === 'art' || meaning.type === 'hit-points';
}

/** Whether the text is about this card at all, and does not just share a word with it. */
function isPlausible(fit: Fit, words: readonly Word[], noCard: readonly Clue[]): boolean {
  const { name, number, hasSet, lacking } = fit;
  if (noCard.some((clue) => lacking.some((word) => overlaps(word, clue)))) return false;
  // A wrong number is a reason to doubt the printing, more than the name.
  const doubt = ({ key, weight }: Word): number => (hasDigit(key) ? Math.min(weight, 3.5) : weight);
  const sum = (some: readonly Word[]): number => some.reduce((all, word) => all + doubt(word), 0);
  const share = 1 - sum(lacking) / sum(words.filter(({ isFiller }) => !isFiller));
  if (name === 'none') return number === 'full' && share >= (hasSet ? 0.6 : 0.75);
  if (number === 'full' || (number === 'bare' && hasSet)) return share >= 0.3;
  return share >= (name === 'whole' ? (hasSet ? 0.35 : 0.4) : 0.6);
}

const LONGEST_NAME = 12;

/** The keys of the runs of pieces that may be a name, which is never made of clues alone. */
function namesIn(pieces: readonly Piece[], isClue: (piece: Piece) => boolean): string[] {
  const names = new Set<string>();
  for (const at of pieces.keys()) {
    let [key, hasOwnWord] = ['', false];
    for (const piece of pieces.slice(at, at + LONGEST_NAME)) {
      key += piece.key;
      hasOwnWord ||= !isClue(piece);
      if (hasOwnWord && key.length > 2) names.add(key);
    }
  }
  return [...names];
}

const priceOf = ({ card }: Fit): number => (card.cardmarket ?? card.quotes)[0]?.cents ?? 0;

function bestOf(fits: Fit[]): Fit[] {
  const [best] = fits.sort((a, b) => b.score - a.score || priceOf(b) - priceOf(a));
  if (!best) return [];
  if (best.lacking.length === 0) {
    return fits.filter(({ lacking }) => lacking.length === 0).slice(0, MOST_FITTING);
  }
  return fits.filter(({ score }) => score >= best.score - MARGIN).slice(0, MOST_SHOWN);
}

/** A price clue in the currency of the candidates' prices. */
function inOwnTerms(meaning: Meaning, pricing: Pricing): Meaning {
  if (meaning.type !== 'price') return meaning;
  const own = inOwnCurrency({ ...meaning, currency: currencyOfTerm(meaning, pricing) }, pricing);
  return own ? { type: 'price', min: own.min, max: own.max } : { type: 'filler' };
}

export async function findClosest(
  catalogue: Catalogue,
  q: string,
  labels: Labels,
  pricing: Pricing,
): Promise<Closest | null> {
  const pieces = piecesOf(q).slice(0, LIMITS.words);
  const longestFirst = (a: Clue, b: Clue): number => b.end - b.start - (a.end - a.start);
  const clues = findClues(pieces, labels).sort(longestFirst);
  const chosen = chooseClues(clues.filter(({ meaning }) => meaning.type !== 'synonym'));
  const noCard = chosen.filter(({ meaning }) => meaning.type === 'no-card');
  const clueAt = (piece: Piece): Clue | undefined => chosen.find((clue) => overlaps(piece, clue));
  const isNameWord = (piece: Piece): boolean => {
    const clue = clueAt(piece);
    if (clue && (!clue.isWeak || (isSet(clue) && clue.end - clue.start > piece.text.length)))
      return false;
    return piece.key.length > 2 && !hasDigit(piece.key) && !SMALL_WORD.test(piece.key);
  };
  const halfTyped = pieces
    .slice(-1)
    .find((last) => !clueAt(last) && startsPhrase(last.key, labels));
  const near = {
    names: namesIn(pieces, (piece) => clueAt(piece)?.isWeak === false),
    numbers: pieces.filter(({ text }) => FULL_NUMBER.test(text)).map(({ text }) => numberKey(text)),
    words: [...new Set(pieces.filter(isNameWord).map(({ key }) => key))],
  };

  for (const most of ROUNDS) {
    const { candidates, counts } = await catalogue.findNearCards({
      ...near,
      most,
      market: pricing.market,
      words: most > 0 ? near.words : [],
    });
    const words = pieces.map((piece): Word => {
      const clue = clueAt(piece);
      const isLast = piece === pieces.at(-1) && !clue;
      const isFiller =
        (clue !== undefined && (isPassedOver(clue) || isOptional(clue))) ||
        (SMALL_WORD.test(piece.key) && !hasDigit(piece.key)) ||
        (isLast && halfTyped !== undefined);
      const weight = weightOf(piece, clue, counts.get(piece.key) ?? 0);
      return {
        ...piece,
        weight: clue && isPassedOver(clue) ? 0.2 : weight,
        isFiller,
        isClue: clue !== undefined && !clue.isWeak,
        isLast,
      };
    });
    const clueWords = clues.map((clue) => ({
      clue,
      meaning: inOwnTerms(clue.meaning, pricing),
      within: words.filter((word) => overlaps(word, clue)),
    }));
    const bestAmong = (cards: readonly Candidate[]): Fit[] =>
      bestOf(
        cards
          .map((card) => fitOf(card, words, clueWords))
          .filter((fit) => isPlausible(fit, words, noCard)),
      );
    // Forest has 750 printings. If one has the text's number and set, the others need no score.
    const numbered = bestAmong(candidates.filter(hasNumberAmong(words)));
    const isSettled = numbered[0]?.hasSet && numbered[0].name === 'whole';
    const [best, ...others] = isSettled ? numbered : bestAmong(candidates);
    if (most === 0 && (best?.name !== 'whole' || best.number === 'none')) continue;
    if (best) {
      const isUnused = halfTyped && !best.card.key.includes(halfTyped.key);
      const unused: Clue[] = isUnused
        ? [{ ...halfTyped, meaning: { type: 'filler' }, isWeak: true }]
        : [];
      return { fits: [best, ...others], passedOver: [...chosen.filter(isPassedOver), ...unused] };
    }
    if (noCard.length > 0 || [...counts.values()].every((count) => count <= most)) break;
  }
  return null;
}

/** Finds just these cards, under the keywords that were typed beside the words. */
export function queryForClosest({ fits }: Closest, typed: Query | null): Query | null {
  const keywords = conjuncts(typed).filter(({ type }) => type !== 'words');
  // The finish, condition and language that the best card has choose the prices.
  const variant = fits[0].clues
    .flatMap(({ meaning }) => termsFor(meaning))
    .filter((term) => term.type === 'values' && VARIANT_FACETS.some((each) => each === term.facet));
  return allOf([{ type: 'cards', ids: fits.map(({ card }) => card.id) }, ...keywords, ...variant]);
}
