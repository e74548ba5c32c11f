// What the full-text index holds for a card, and which of those tokens a search asks for.
// Tokens are made of folded letters, digits and the marks below, so none can be index syntax.
import type { CardSet } from '@/types/card';
import type { Term } from '@/types/query';
import { isOnlySymbols, keyOf, symbolsOf, wordsOf } from './fold';
import { FRACTION, hasDigit, numberKey, numberKeys } from './numbers';

const MARKS = { number: '№', printedNumber: '¶', symbol: '†' };
const MAX_TOKEN_LENGTH = 32;
const UNSPACED = /(?=[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}])/u;

export interface CardTokens {
  name: string[];
  /** Of the set and the number. */
  other: string[];
}

export interface TokenPattern {
  token: string;
  prefix: boolean;
  nameOnly: boolean;
}

/** A card matches if, in every inner list, at least one pattern finds one of its tokens. */
export type TextMatch = TokenPattern[][];

type Matching = Pick<Term & { type: 'words' }, 'loose' | 'isName'>;

const truncate = (token: string): string =>
  token.length > MAX_TOKEN_LENGTH ? [...token].slice(0, MAX_TOKEN_LENGTH).join('') : token;
const whole = (token: string): TokenPattern => ({
  token: truncate(token),
  prefix: false,
  nameOnly: false,
});
const prefix = (token: string): TokenPattern => ({ ...whole(token), prefix: true });

/**
 * The text run together from each word on: `blueeyeswhite`, `eyeswhite`, `white`. A prefix search
 * over these finds a word, a phrase, and words typed without their space. Japanese has no spaces,
 * so there every character starts one.
 */
function suffixTokens(text: string): string[] {
  const words = wordsOf(text);
  const pieces = UNSPACED.test(words.join(''))
    ? words.flatMap((word) => word.split(UNSPACED))
    : words;
  const tokens = pieces.map((_, start) => truncate(pieces.slice(start).join('')));
  return text.includes('&') ? [...tokens, 'and'] : tokens;
}

/** Stands for text that has no letter or digit, such as the Magic card `_____`. */
function wordless(text: string): string {
  return truncate(MARKS.symbol + Array.from(text.trim(), (mark) => mark.codePointAt(0)).join('·'));
}

export function setTokens(set: Pick<CardSet, 'name' | 'code'>): string[] {
  return [...suffixTokens(set.name), ...suffixTokens(set.code ?? '')];
}

const numberToken = (key: string): string => truncate(MARKS.number + key);

export function numberTokens(number: string): string[] {
  if (!number) return [];
  return [...numberKeys(number).map(numberToken), truncate(MARKS.printedNumber + keyOf(number))];
}

/** `others` are the tokens of its set and its number, which many cards share. */
export function cardTokens(
  name: string,
  others: readonly string[],
  otherFaces: string | null = null,
): CardTokens {
  const words = otherFaces ? [name, otherFaces].flatMap(suffixTokens) : suffixTokens(name);
  return {
    name: words.length ? [...words, ...symbolsOf(name).map(symbolToken)] : [wordless(name)],
    other: [...others, ...(name.match(FRACTION) ?? []).map(numberKey).map(numberToken)],
  };
}

function symbolToken(symbol: string): string {
  return MARKS.symbol + symbol;
}

function numberPatterns(number: string, loose: boolean): TokenPattern[] {
  const printed = MARKS.printedNumber + keyOf(number);
  const key = MARKS.number + numberKey(number);
  if (loose) return [prefix(key), prefix(printed)];
  // Without its punctuation `1/10` would be card 110, so only a lettered number is matched so.
  return /^[\d\W]+$/.test(number) ? [whole(key)] : [whole(key), whole(printed)];
}

function fractionPatterns(fraction: string, loose: boolean): TokenPattern[] {
  return [(loose ? prefix : whole)(MARKS.number + numberKey(fraction))];
}

/** `blue*` finds all that `blueeyes*` does, and each pattern costs a look-up in the index. */
function isWider(wide: TokenPattern, narrow: TokenPattern): boolean {
  const isShorter = wide.token !== narrow.token && narrow.token.startsWith(wide.token);
  return wide.prefix && isShorter && (narrow.nameOnly || !wide.nameOnly);
}

/** A word may be found by itself, or run together with its neighbours: `poke gear`. */
function wordPatterns(words: string[], at: number, how: Matching): TokenPattern[] {
  const { loose = false, isName = false } = how;
  const spans = [
    [at, at + 1],
    [at - 1, at + 1],
    [at, at + 2],
    [at - 2, at + 1],
    [at - 1, at + 2],
    [at, at + 3],
    [0, words.length],
  ].filter(([start = 0, end = 0]) => start >= 0 && end <= words.length);
  // A token holds only the start of a long run, which would match whatever words follow it.
  const fits = (run: string[]): boolean =>
    run.length === 1 || run.join('').length <= MAX_TOKEN_LENGTH;
  const runs = new Set(
    spans
      .map(([start, end]) => words.slice(start, end))
      .filter(fits)
      .map((run) => run.join(' ')),
  );
  // As a prefix, one or two letters match too many sets. So they match only names, or a whole set
  // code.
  const isTooShort = (run: string): boolean => !loose && run.length <= (words.length === 1 ? 2 : 1);
  const isPart = (run: string): boolean => isName && run !== words.join(' ');
  const patterns = [...runs].flatMap((run) => [
    { ...prefix(run.replaceAll(' ', '')), nameOnly: isTooShort(run) || isPart(run) },
    ...(isTooShort(run) && run.length > 1 ? [whole(run)] : []),
    ...(hasDigit(run) ? numberPatterns(run, loose) : [whole(MARKS.number + numberKey(run))]),
  ]);
  return patterns.filter((each) => !patterns.some((other) => isWider(other, each)));
}

export function matchWords(text: string, how: Matching = {}): TextMatch {
  if (isOnlySymbols(text)) return symbolsOf(text).map((symbol) => [whole(symbolToken(symbol))]);
  const plain = text.replace(/[０-９／]/g, (wide) => wide.normalize('NFKC'));
  const words = wordsOf(plain.replace(FRACTION, ' '));
  const match = [
    ...words.map((_, at) => wordPatterns(words, at, how)),
    ...(plain.match(FRACTION) ?? []).map((fraction) => fractionPatterns(fraction, !!how.loose)),
  ];
  return match.length ? match : [[whole(wordless(text))]];
}

/** Whether these words match every name that starts with them. Not so with digits or symbols. */
export function matchesAsStart(text: string): boolean {
  return /^[a-z][a-z ]*$/i.test(text);
}

export function matchPhrase(text: string): TextMatch {
  const key = keyOf(text);
  const patterns = [prefix(key), ...(hasDigit(key) ? numberPatterns(text, false) : [])];
  // A token holds only the start of a long phrase, so its words are asked for as well.
  return key.length > MAX_TOKEN_LENGTH ? [patterns, ...matchWords(text)] : [patterns];
}

export function matchNumber(text: string): TextMatch {
  return [numberPatterns(text, false)];
}

/** For suggestions: the words within names alone. */
export function matchName(text: string): TextMatch {
  return wordsOf(text).map((word) => [{ ...prefix(word), nameOnly: true }]);
}

/** Names that have any of these keys, from the start of a word on. */
export function matchAnyInName(keys: readonly string[]): TextMatch {
  return [keys.map((key) => ({ ...prefix(key), nameOnly: true }))];
}
