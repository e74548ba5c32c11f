// What a column holds, judged by its different values.
import { gameIdFor, knownGame } from '@/lib/games';
import { NOT_OWNED } from '@/lib/games/words';
import { readQuantity } from '@/lib/lists/read/quantity';
import {
  hasGrade,
  isEdition,
  isLanguage,
  isPrinting,
  isUngraded,
  readCondition,
} from '@/lib/lists/read/variant-words';
import { fold } from '@/lib/query/fold';
import type { ColumnType } from '@/types/list-file';

type Test = (value: string) => boolean;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** `145/147`, `TG05/TG30`, `OP01-016`, `WTR150`. A creature's `2/2` is none. */
const NUMBER =
  /^#?(?:[a-z]*\d{1,3}[a-z*]?\s?\/\s?[a-z]*\d{2,3}|[a-z\d]*[a-z][a-z\d]*-[a-z]{0,3}\d{3}[a-z*]?|[a-z\d][a-z]{2}\d{3})$/i;

export const isRarity: Test = (value) =>
  /^(?:(?:\w+ ){0,3}rare(?: \w+){0,2}|(?:un)?common|mythic|legendary|majestic|enchanted|promo)$/i.test(
    value,
  );

const isCondition: Test = (value) => value.length > 1 && !!readCondition(value)?.condition;
const isGame: Test = (value) => knownGame(gameIdFor(value)) !== undefined;

/** Whether four in five pass, which allows for a few odd cells. */
export function mostly(values: readonly string[], test: Test): boolean {
  return values.length > 0 && values.filter(test).length >= values.length * 0.8;
}

const TESTS: [ColumnType, (values: readonly string[]) => boolean][] = [
  ['scryfall', (values) => mostly(values, (value) => UUID.test(value))],
  ['number', (values) => mostly(values, (value) => NUMBER.test(value))],
  ['quantity', (values) => mostly(values, (value) => /^(?:\d+ ?[x×]|[x×]\d+)$/i.test(value))],
  [
    'grade',
    (values) =>
      values.some(hasGrade) &&
      mostly(values, (value) => (hasGrade(value) && value.length < 30) || isUngraded(value)),
  ],
  ['edition', (values) => mostly(values, isEdition)],
  [
    'finish',
    (values) =>
      mostly(values, isPrinting) && values.some((value) => /foil|holo|reverse/i.test(value)),
  ],
  ['condition', (values) => mostly(values, isCondition)],
  ['language', (values) => mostly(values, isLanguage)],
  ['game', (values) => mostly(values, isGame)],
  ['rarity', (values) => mostly(values, isRarity)],
];

export function typeOfValues(values: readonly string[]): ColumnType | undefined {
  return TESTS.find(([, test]) => test(values))?.[0];
}

/** `Maybeboard`, or Archidekt's `Maybeboard,Draw`. */
export const saysNotOwned: Test = (value) => NOT_OWNED.test(fold(value.split(',')[0] ?? ''));

export function areCounts(values: readonly string[]): boolean {
  return mostly(values, (value) => readQuantity(value) !== null);
}

export function areNames(values: readonly string[]): boolean {
  return mostly(values, (value) => /\p{L}{2}/u.test(value) && !/^https?:/.test(value));
}
