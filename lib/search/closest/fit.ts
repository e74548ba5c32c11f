// How well one card explains the words of a text.
import { yearOf } from '@/lib/format/days';
import { memoize } from '@/lib/format/memoize';
import { fullSlug, slug } from '@/lib/format/slug';
import { isOrdinary } from '@/lib/games/ordinary';
import type { Piece } from '@/lib/query/collector/pieces';
import { SPECIAL_ART_NAMES } from '@/lib/query/collector/reading';
import { baseName, fold, wordsOf } from '@/lib/query/fold';
import { hasDigit, numberKey, numberKeys } from '@/lib/query/numbers';
import { isMisspelling } from '@/lib/query/spelling';
import type { Candidate, OfferSummary } from '@/types/list';
import type { Clue, Meaning } from '@/types/query';

export interface Word extends Piece {
  /** What it is worth to explain it. */
  weight: number;
  /** Filler or a grade, which no card needs to explain. */
  isFiller: boolean;
  /** Within a clue that is not weak, so that a card of this name is hardly what is meant. */
  isClue: boolean;
  /** The text's last word, which may be half typed. */
  isLast: boolean;
}

export interface ClueWords {
  clue: Clue;
  /** The clue's own, with a price in the market's currency. */
  meaning: Meaning;
  within: readonly Word[];
}

export interface Fit {
  card: Candidate;
  score: number;
  /** The words that the card does not explain. */
  lacking: Word[];
  /** The clues that hold for it. */
  clues: Clue[];
  /** How much of its name the text has. A subtitle, as in `Elsa - Spirit of Winter`, is not needed. */
  name: 'whole' | 'part' | 'none';
  /** A `full` number is one such as `4/102` or `OP01-016`. */
  number: 'full' | 'bare' | 'none';
  hasSet: boolean;
}

/** Added to a card's score, besides the weights of the words that it explains. */
const POINTS = {
  wholeName: 3,
  missingNameWord: -2,
  missingSubtitleWord: -0.2,
  missingQualifier: -0.4,
  tokenOrArtCard: -2,
};
/** The share of a word's weight that is given for less than an exact match. */
const PARTLY = 0.7;

const cachedWords = memoize(wordsOf);
const cachedNumberKey = memoize(numberKey);
const cachedNumberKeys = memoize(numberKeys);
const slugsOf = memoize((label: string) => [fullSlug(label), slug(label)]);

const partsOfName = memoize((name: string) => {
  const base = baseName(name);
  const [words, main] = [wordsOf(base), wordsOf(base.split(/ - |, /)[0] ?? '')];
  const qualifiers = wordsOf(name.slice(base.length).replace(/\S*\d\S*\d\S*/g, ''));
  return { main, subtitle: words.slice(main.length), qualifiers, folded: fold(name) };
});

function isSameWord({ key, isLast }: Word, word: string): boolean {
  return (
    key === word ||
    key === `${word}s` ||
    `${key}s` === word ||
    (key === 'mega' && word === 'm') ||
    (isLast && !hasDigit(key) && word.startsWith(key))
  );
}

/** Keeps account of which words a card has explained, since each counts once. */
class Account {
  score = 0;
  readonly open: Set<Word>;

  constructor(readonly words: readonly Word[]) {
    this.open = new Set(words);
  }

  explain(words: readonly Word[], share = 1): Word[] {
    const fresh = words.filter((word) => this.open.delete(word));
    for (const { weight } of fresh) this.score += weight * share;
    return fresh;
  }

  /** The open words in a row that spell the key, as `v max` spells `vmax`. */
  findRun(key: string): Word[] {
    for (let at = 0; at < this.words.length; at++) {
      for (let end = at, run = ''; end < this.words.length; end++) {
        const word = this.words[end];
        if (!word || !this.open.has(word) || (word.key === '' && end === at)) break;
        if (word.key !== 'and' || key.startsWith(`${run}and`)) run += word.key;
        if (!key.startsWith(run) || run === '') break;
        if (run === key) return this.words.slice(at, end + 1);
      }
    }
    return [];
  }

  /** Explains the word wherever it stands, and returns what stood for it. */
  explainWord(word: string, share = 1): Word[] {
    const run = this.findRun(word);
    if (run.length > 0) return this.explain(run, share);
    for (const each of this.open) if (isSameWord(each, word)) return this.explain([each], share);
    return [];
  }
}

function fitName(account: Account, card: Candidate): Fit['name'] {
  const { main, subtitle } = partsOfName(card.name);
  const found = account.explain(account.findRun(card.baseKey));
  let missing = 0;
  if (found.length === 0) {
    for (const word of main) {
      const typed = account.explainWord(word);
      const misspelt = typed.length
        ? undefined
        : [...account.open].find((each) => !each.isClue && isMisspelling(each.key, word));
      // A misspelt word earns its part, but stays among those that the card lacks.
      if (misspelt) account.score += misspelt.weight * PARTLY;
      else if (typed.length === 0 && word.length > 1 && word !== 'the') missing++;
      found.push(...typed, ...(misspelt ? [misspelt] : []));
    }
    account.score += missing * POINTS.missingNameWord;
    for (const word of subtitle) {
      const typed = account.explainWord(word);
      if (typed.length === 0) account.score += POINTS.missingSubtitleWord;
      found.push(...typed);
    }
  }
  if (!found.some(({ isClue, key }) => !isClue && key.length > 2)) return 'none';
  if (missing > 0) return 'part';
  account.score += POINTS.wholeName;
  return 'whole';
}

function fitNumber(account: Account, { number }: Candidate): Fit['number'] {
  let fit: Fit['number'] = 'none';
  const keys = number ? cachedNumberKeys(number) : [];
  for (const word of account.open) {
    if (!hasDigit(word.key) || word.isFiller) continue;
    const [own = '', outOf] = word.text.split('/');
    if (keys.includes(cachedNumberKey(word.text))) {
      account.explain([word]);
      if (fit !== 'full') fit = /^#? ?\d+$/.test(word.text) ? 'bare' : 'full';
    } else if (outOf && keys.includes(cachedNumberKey(own))) {
      // The source may list 138/303 as 138. If it has another size, this is another card.
      if (number?.includes('/')) account.score += word.weight / 4;
      else account.explain([word], PARTLY);
      if (fit === 'none' && !number?.includes('/')) fit = 'bare';
    }
  }
  return fit;
}

/** Tests for a card whose number is among those that the text marks as numbers: `#4`, `4/102`. */
export function hasNumberAmong(words: readonly Word[]): (card: Candidate) => boolean {
  const marked = words.filter(({ text }) => /^#.*\d|\d\/\w*\d/.test(text));
  const keys = marked.flatMap(({ text }) => [text, text.split('/')[0] ?? ''].map(cachedNumberKey));
  return ({ number }) => cachedNumberKeys(number ?? '').some((key) => keys.includes(key));
}

function hasSpecialArt({ name, number, rarity }: Candidate): boolean {
  const [, own, outOf] = /^(\d+)\/(\d+)$/.exec(number ?? '') ?? [];
  const { folded } = partsOfName(name);
  return (
    Number(own) > Number(outOf) ||
    /illustration/i.test(rarity ?? '') ||
    SPECIAL_ART_NAMES.some((words) => folded.includes(words))
  );
}

/** Whether a clue is true of the card. One about its variants narrows `quotes` to those it is true of. */
function holds(meaning: Meaning, card: Candidate, left: { quotes: Candidate['quotes'] }): boolean {
  const narrow = (test: (quote: OfferSummary) => boolean): boolean => {
    const quotes = left.quotes.filter(test);
    if (quotes.length > 0) left.quotes = quotes;
    return quotes.length > 0;
  };
  const { released } = card.set;
  if (meaning.type === 'art') return hasSpecialArt(card);
  if (meaning.type === 'year') return released !== null && yearOf(released) === meaning.year;
  if (meaning.type === 'price') {
    const isLeft = ({ printing }: OfferSummary): boolean =>
      left.quotes.some((quote) => quote.printing === printing);
    const cents = (card.cardmarket ? card.cardmarket.find(isLeft) : left.quotes[0])?.cents ?? null;
    return cents !== null && cents >= (meaning.min ?? 0) && cents <= (meaning.max ?? cents);
  }
  if (meaning.type !== 'filter') return false;
  const { facet, values } = meaning;
  if (facet === 'set') return values.includes(card.set.slug);
  if (facet === 'game' || facet === 'kind') return values.includes(card[facet]);
  if (facet === 'rarity') return slugsOf(card.rarity ?? '').some((each) => values.includes(each));
  return narrow((quote) => values.includes(quote[facet] ?? ''));
}

export function isTrueOf(meaning: Meaning, card: Candidate): boolean {
  return holds(meaning, card, { quotes: card.quotes });
}

export function fitOf(card: Candidate, words: readonly Word[], clues: readonly ClueWords[]): Fit {
  const account = new Account(words);
  const name = fitName(account, card);
  const number = fitNumber(account, card);

  const left = { quotes: card.quotes };
  const held: Clue[] = [];
  let hasSet = false;
  for (const { clue, meaning, within } of clues) {
    const isSet = meaning.type === 'filter' && meaning.facet === 'set';
    // A set's name may share a word with the card's, as in `Muk EX Legend Maker`.
    const isOpen = isSet
      ? within.some((word) => account.open.has(word))
      : within.every((word) => account.open.has(word));
    if (!isOpen || !holds(meaning, card, left)) continue;
    account.explain(within);
    held.push(clue);
    hasSet ||= isSet;
  }

  const { qualifiers } = partsOfName(card.name);
  const asked = new Set(words.map(({ key }) => (key === 'alt' ? 'alternate' : key)));
  for (const word of qualifiers) {
    const isAsked = account.explainWord(word).length > 0 || asked.has(word);
    if (!isAsked) account.score += POINTS.missingQualifier;
  }
  for (const word of [...cachedWords(card.set.name), ...cachedWords(card.rarity ?? '')]) {
    account.explainWord(word, PARTLY);
  }
  if (!isOrdinary(card) && card.kind === 'single') account.score += POINTS.tokenOrArtCard;

  const lacking = [...account.open].filter(({ isFiller }) => !isFiller);
  return { card, score: account.score, lacking, clues: held, name, number, hasSet };
}
