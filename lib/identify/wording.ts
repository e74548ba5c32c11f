// Turns a description into words and clues, so that a title and a table's row are compared alike.
import { FOREIGN_NUMBER, NUMBER_LANGUAGES } from '@/lib/games/numbers';
import { ENERGY_TYPES } from '@/lib/games/pokemon';
import { hasDigit } from '@/lib/query/numbers';
import { LIMITS } from '@/lib/query/parse';
import type { CardDescription, Clue, Word, Wording } from '@/types/identify';
import { looksLikeNumber, readNumber } from './numbers';
import { findPatterns } from './patterns';
import { findPhrases, valuesCalledExactly, type Labels } from './phrases';
import { setFinder, type SetFinder } from './sets';
import { clueOf, isInText, keyOfWord, rewrite, splitWords } from './words';

const LONGEST_NAME = 12;
/** Lorcana's `24/P1` is number 24 of the promos, whichever set the card is from. */
const PROMO_NUMBER = /^(\d+[a-z]?)\/([a-z]+\d+)$/i;

const cluesWith = (word: Word, clues: readonly Clue[]): Clue[] =>
  clues.filter(({ type, words }) => type !== 'synonym' && words.includes(word));

/** Whether a word is surely a part of a finish, a grade, a marked number or the like. */
export const isRead = (word: Word, clues: readonly Clue[]): boolean =>
  cluesWith(word, clues).some(({ isWeak }) => !isWeak);

function runsOf(words: readonly Word[]): Map<string, Word[]> {
  const runs = new Map<string, Word[]>();
  for (const [first, { key: opening }] of words.entries()) {
    // The longest names have 20 words, and come first.
    const end = Math.min(words.length, first < 2 ? Infinity : first + LONGEST_NAME);
    for (let last = first, key = '', bare = ''; opening !== '' && last < end; last++) {
      const next = words[last]?.key ?? '';
      key += next;
      // People type `and` for the `&` of a name.
      if (next !== 'and') bare += next;
      for (const each of [key, bare])
        if (each && !runs.has(each)) runs.set(each, words.slice(first, last + 1));
    }
  }
  return runs;
}

/** Reads descriptions with one catalogue's labels. */
export class Reader {
  private readonly findSets: SetFinder;

  constructor(private readonly labels: Labels) {
    this.findSets = setFinder(labels);
  }

  /** With `isName`, the text is known to be a card's name, and needs no search for clues. */
  read(description: CardDescription, isName = false): Wording {
    // Pokémon TCG Live writes `Basic {P} Energy`.
    const text = description.text.replace(
      /\{(\w)\}/g,
      (all, type: string) => ENERGY_TYPES[type.toUpperCase()] ?? all,
    );
    const words = splitWords(text).slice(0, LIMITS.words);
    const { count } = description;
    if (count && !isName)
      words.unshift({ text: count, key: count, start: -1, end: 0, from: 'count' });
    const ofCells = this.cluesOfCells(description, text.length);
    const clues = [...ofCells, ...(isName ? [] : this.cluesOfText(text, words))];
    return {
      text,
      words: [...words, ...new Set(ofCells.flatMap((clue) => clue.words))],
      clues: clues.sort(
        (a, b) => Number(a.isWeak) - Number(b.isWeak) || b.words.length - a.words.length,
      ),
      runs: isName ? new Map([[words.map(({ key }) => key).join(''), words]]) : runsOf(words),
    };
  }

  /** A table's other cells, as words that follow the text. */
  private cluesOfCells({ sets = [], number, rarity }: CardDescription, after: number): Clue[] {
    const [set, numbered, ofRarity] = [sets[0], number, rarity].map((text, at): Word | undefined =>
      text
        ? { text, key: keyOfWord(text), start: after + at, end: after + at + 1, from: 'cell' }
        : undefined,
    );
    const clues = this.placeClues(set, numbered, sets);
    if (!ofRarity) return clues;
    const values = valuesCalledExactly('rarity', ofRarity.text, this.labels);
    return [...clues, clueOf([ofRarity], { type: 'rarity', values, label: ofRarity.text })];
  }

  private cluesOfText(text: string, words: readonly Word[]): Clue[] {
    const found = [...findPatterns(words), ...findPhrases(words, this.labels)];
    const clues = found.filter(({ words: [first], words: own, isWeak }) => {
      // A count can be a set or a year only if it is too large for a deck: 151, 1999.
      if (first?.from === 'count') return first.key.length > 2;
      // The `one` of `one piece` is no set.
      const longer = found.filter((clue) => clue.words.length > own.length);
      return !isWeak || !own.every((word) => isRead(word, longer));
    });
    const places = words.flatMap((word, at) => this.codeClues(text, word, words[at + 1], clues));
    const numbers = words
      .filter(
        (word) => hasDigit(word.key) && isInText(word) && !isRead(word, [...clues, ...places]),
      )
      .flatMap((word) => {
        const [, , promos] = PROMO_NUMBER.exec(word.text) ?? [];
        if (promos && this.findSets([promos]).exact.length > 0) return this.placeClues(word, word);
        // `M10` and `2021` may be numbers, and are more likely a set and a year.
        return this.numberClue(
          word,
          !looksLikeNumber(word.text) || cluesWith(word, clues).length > 0,
        );
      });
    // The `151` of `Mew ex MEW 151` is its number, and so no set. Nor is `FEN 50 HP` 50 hit points.
    const isNumber = (word: Word): boolean =>
      cluesWith(word, places).some(({ type }) => type === 'number');
    return [...places, ...numbers, ...clues.filter((clue) => !clue.words.some(isNumber))];
  }

  /** Deck lists put a set's code in brackets or capitals, often before the number: `(iko) 232`, `SVI 86`. */
  private codeClues(
    text: string,
    code: Word,
    next: Word | undefined,
    clues: readonly Clue[],
  ): Clue[] {
    // A seller's title may be in capitals throughout.
    const isCapitals =
      code.text === code.text.toUpperCase() &&
      (text !== text.toUpperCase() || text.split(' ').length < 5);
    const opensBracket = /[([]/.test(text[code.start - 1] ?? '');
    const isOther = cluesWith(code, clues).some(
      ({ type, words }) => type !== 'set' || words.length > 1,
    );
    if (
      !(opensBracket || isCapitals) ||
      isOther ||
      !/^(?=.*[a-z])(?:\w{2,6}|PR-\w+)$/i.test(code.text)
    )
      return [];
    const isAlone = opensBracket && /[)\]]/.test(text[code.end] ?? '');
    const number =
      next && (opensBracket ? /\d/ : /^\d{1,4}[a-z]?$/i).test(next.text) ? next : undefined;
    const isKnown =
      this.findSets([code.text], number?.text.at(-1)?.replace(/[^sp]/, '')).exact.length > 0;
    // `(Red)` is no set, but before a number `(AKR)` is one that the catalogue lacks.
    const isCode = number
      ? isKnown || (isAlone && !/[A-Z][a-z]/.test(code.text))
      : isKnown && isCapitals && (isAlone || /^\D{4,}$/.test(code.text));
    return isCode ? this.placeClues(code, number) : [];
  }

  /** The clues of a set and of a number that stand where nothing else can. */
  private placeClues(
    set: Word | undefined,
    number: Word | undefined,
    texts: readonly string[] = [set?.text ?? ''],
  ): Clue[] {
    const [, own = number?.text ?? '', promos] = PROMO_NUMBER.exec(number?.text ?? '') ?? [];
    if (!set) return number ? [this.numberClue(number, false)] : [];
    const suffix = /(?<=^\d+)[sp]$/.exec(own.toLowerCase())?.[0];
    const { exact, loose, isToken, dropsSuffix } = this.findSets(promos ? [promos] : texts, suffix);
    return [
      clueOf([set], { type: 'set', values: exact, label: set.text }),
      clueOf([set], { type: 'set', values: loose, label: set.text, isShared: true }),
      ...(isToken ? [clueOf([], { type: 'treatment', treatment: 'token' })] : []),
      ...(number ? [this.numberClue(number, false, dropsSuffix ? own.slice(0, -1) : own)] : []),
    ];
  }

  private numberClue(word: Word, isWeak: boolean, text = word.text): Clue {
    // `CRV-DE015` is the German copy of `CRV-EN015`.
    const language = NUMBER_LANGUAGES.get(FOREIGN_NUMBER.exec(text)?.[2]?.toLowerCase() ?? '');
    const number = readNumber(language ? text.replace(FOREIGN_NUMBER, '$1-EN$3') : text);
    const sets = number.code ? valuesCalledExactly('set', number.code.set, this.labels) : [];
    return clueOf([word], { type: 'number', number, sets, language }, isWeak);
  }
}

/** The words that are surely no part of the name. In a table's row, other columns have those. */
function besideName({ words, clues }: Wording): Word[] {
  return words.every(({ from }) => from !== 'cell')
    ? words.filter((word) => isInText(word) && isRead(word, clues))
    : [];
}

/** What a description calls its card, as far as can be told without finding it. */
export const nameIn = (wording: Wording): string => rewrite(wording.text, besideName(wording));

/** The description's text with another name, and its set, number and finish as they were. */
export function withName(wording: Wording, name: string): string {
  const kept = besideName(wording).map(({ text, from }) =>
    from === 'brackets' ? `(${text})` : text,
  );
  return [name, ...kept].join(' ');
}
