// What a column holds, judged by its different values.
import { readMoney } from '@/lib/format/money';
import { gameIdFor, knownGame } from '@/lib/games';
import { CODE_FORM, FRACTION_FORM, JOINED_CODE_FORM } from '@/lib/games/numbers';
import { MAY_BE_THOUSANDS } from '@/lib/lists/paid';
import { ownershipOf } from '@/lib/lists/read/ownership';
import { readQuantity } from '@/lib/lists/read/quantity';
import { hasGrade } from '@/lib/identify/patterns';
import { isEdition, isLanguage, isPrinting, readCondition } from '@/lib/identify/variants';
import { isUngraded } from '@/lib/lists/read/answers';
import type { ColumnType } from '@/types/list-file';

type Test = (value: string) => boolean;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const NUMBER = new RegExp(`^#?(?:${FRACTION_FORM}|${CODE_FORM}|${JOINED_CODE_FORM})$`, 'i');

/** `145/147`, `TG05/TG30`, `OP01-016`, `WTR150`. A creature's `2/2` is none, nor is the set `ST-01`. */
export const isCardNumber: Test = (value) => NUMBER.test(value) && /\/\D*\d\d|\d{3}/.test(value);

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
  ['number', (values) => mostly(values, isCardNumber)],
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

/** `Owned`, `Sold` and the like. Ticks are none, since they could answer any question. */
export function areStatuses(values: readonly string[]): boolean {
  const said = values.map(ownershipOf);
  return (
    (said.includes('not owned') || said.includes('owned')) &&
    mostly(values, (value) => ownershipOf(value) !== undefined)
  );
}

/** The middle one of a column's whole numbers. Undefined if it holds something else, such as prices. */
export function middleOf(cells: readonly string[]): number | undefined {
  const filled = cells.filter(Boolean);
  const numbers = filled.flatMap((cell) => readQuantity(cell) ?? []).sort((a, b) => a - b);
  // One odd cell in a short column must not hide the counts beside it.
  if (numbers.length < filled.length * 0.65 || filled.some((cell) => /[.,]\d\d$/.test(cell)))
    return undefined;
  return numbers[(numbers.length - 1) >> 1];
}

/** Whether the cells go 1, 2, 3 down the rows, but for a few gaps. A short run may be chance. */
export function isRunning(cells: readonly string[]): boolean {
  const numbers = cells.filter(Boolean).map((cell) => Number(cell.replace('#', '')));
  const steps = numbers.slice(1).filter((number, at) => number - 1 === numbers[at]).length;
  return steps >= ((numbers[0] ?? 0) <= 1 ? 2 : 9) && steps >= (numbers.length - 1) * 0.8;
}

export function areCounts(values: readonly string[]): boolean {
  return mostly(values, (value) => readQuantity(value) !== null);
}

/** No card costs more mana, ink or energy. */
const MOST_PLAY_COST = 20;

/** Tells money from what a card costs to play, which is `3`, `3.0` or `2WW`. */
export function areAmounts(values: readonly string[]): boolean {
  const isSurely: Test = (value) =>
    /\p{Sc}|[.,](?:\d\d|[1-9])/u.test(value) || Number(value) > MOST_PLAY_COST;
  return (
    mostly(values, (value) => readMoney(value) !== null) &&
    values.filter(isSurely).length >= values.length / 4
  );
}

export function decimalsIn(values: readonly string[]): number {
  const sure = values.filter((value) => !MAY_BE_THOUSANDS.test(value));
  return Math.max(
    0,
    ...sure.map((value) => /^[^.]*\.(\d+)[^\d.,]*$/.exec(value)?.[1]?.length ?? 0),
  );
}

export function areNames(values: readonly string[]): boolean {
  return mostly(values, (value) => /\p{L}{2}/u.test(value) && !/^https?:/.test(value));
}
