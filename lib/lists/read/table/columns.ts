// Decides how each column of a table is read: by the visitor's choice, its heading, or its values.
import { isWishList, ownershipOf, tickOf } from '@/lib/lists/read/ownership';
import { isEdition } from '@/lib/identify/variants';
import type { Column, ColumnType, ReadChoices } from '@/types/list-file';
import { keyIn, likelyTypeOf, printingInHeading, saysCount, saysTotal } from './by-heading';
import {
  areAmounts,
  areCounts,
  areNames,
  areStatuses,
  decimalsIn,
  mostly,
  typeOfValues,
} from './by-values';
import { hasEuropeanScale } from './condition-scale';
import { draftOf, has, isOpen, retype, unreadIn, type Draft } from './draft';
import { judgeNumbers } from './numbers';
import { findOwnNotes } from './own-notes';
import type { Row } from './records';

export interface TableOptions extends Partial<Pick<ReadChoices, 'columns'>> {
  /** Whether the catalogue has a set of this name or code. */
  isSet?(text: string): boolean;
}

/** A table may have several of these. Of any other type, one that is not certain is read only if it is the first. */
const REPEATABLE: readonly ColumnType[] = [
  'finish',
  'edition',
  'grade',
  'wanted',
  'status',
  'section',
];

const hasLetter = (value: string): boolean => /\p{L}/u.test(value);
const isAnswer = (value: string): boolean => tickOf(value) !== undefined;
/** `119a`, `TG13` */
const isShortNumber = (value: string): boolean => /^#?[a-z]{0,4}\d{1,4}[a-z*]?$/i.test(value);

/** Programs use `Edition`, `Set Number` and `Set Code` for different things. */
function correctHeading(draft: Draft, drafts: readonly Draft[]): void {
  const { type, heading, values } = draft;
  const others = drafts.filter((other) => other !== draft);
  const byValues = typeOfValues(values);
  if ((type === 'set' || type === 'id') && byValues === 'number') retype(draft, 'number');
  else if (type === 'id' && byValues === 'scryfall') retype(draft, 'scryfall');
  else if (type === 'status' && byValues && !areStatuses(values)) retype(draft, byValues);
  else if (type === 'number' && mostly(values, (value) => /^\d{6,9}$/.test(value)))
    retype(draft, values.some((value) => value.length === 8) ? 'passcode' : 'id');
  else if (keyIn(heading) === 'setnumber' && !has(others, 'number')) retype(draft, 'number');
  else if (keyIn(heading) === 'edition') {
    // Alpha and Unlimited are sets of Magic, and editions of Flesh and Blood.
    const isPrintRun = (value: string): boolean => isEdition(value) || /^alpha$/i.test(value);
    const isSurely = has(others, 'set') || values.some((value) => /^(?:1st|first)/i.test(value));
    if (isSurely && mostly(values, isPrintRun)) retype(draft, 'edition');
  }
}

/** `Have`, `Collected` and `Sold` may hold ticks or words, and the first two also counts. */
function findStatuses(drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    const { type, by, heading, values } = draft;
    const asked = ownershipOf(heading);
    const isUnclaimed = ['ignore', 'quantity'].includes(type) && likelyTypeOf(heading) !== 'wanted';
    if (by === 'choice' || !isUnclaimed || !asked || asked === 'held') continue;
    const isMark = (value: string): boolean => (tickOf(value) ?? ownershipOf(value)) !== undefined;
    const isCountedElsewhere = drafts.some(
      (other) => other.type === 'quantity' && !ownershipOf(other.heading),
    );
    const hasCounts = values.some((value) => /^\d+$/.test(value) && Number(value) > 1);
    // `Bought` and `Acquired` are as often a price or a date.
    if (/bought|purchased|acquired|received/i.test(heading) && !mostly(values, isMark)) continue;
    if (asked === 'owned' && !isCountedElsewhere && hasCounts) draft.type = 'quantity';
    else if (
      type === 'ignore' ||
      values.some((value) => isMark(value) && (isCountedElsewhere || !/\d/.test(value)))
    )
      retype(draft, 'status');
  }
}

/** `Normal` and `Foil` may be counts, side by side. A `Foil` of 0 and 1 beside a quantity is a yes or no. */
function findCountsByFinish(drafts: readonly Draft[]): void {
  const byFinish = drafts.filter(
    ({ by, heading, values }) =>
      by !== 'choice' &&
      printingInHeading(heading) !== null &&
      likelyTypeOf(heading) !== 'ignore' &&
      likelyTypeOf(heading) !== 'wanted' &&
      (values.length === 0 || areCounts(values)),
  );
  const isPlain = ({ heading }: Draft): boolean => printingInHeading(heading) === 'normal';
  const isSurely = (draft: Draft): boolean =>
    saysCount(draft.heading) ||
    draft.values.some((value) => Number(value) > 1) ||
    (isPlain(draft) && !has(drafts, 'quantity'));
  if (!byFinish.some(isSurely)) return;
  for (const draft of byFinish)
    Object.assign(draft, { type: isPlain(draft) ? 'quantity' : 'foil-quantity', by: 'values' });
}

/** `Cost` is what was paid, or what the card costs to play. */
function findCost(drafts: readonly Draft[]): void {
  if (has(drafts, 'paid')) return;
  const cost = unreadIn(drafts).find(
    ({ heading, values }) =>
      keyIn(heading) === 'cost' &&
      (/\p{Sc}|\((?:USD|EUR|GBP)\)/u.test(heading) || areAmounts(values)),
  );
  if (cost) retype(cost, saysTotal(cost.heading) ? 'paid-total' : 'paid');
}

function guessTypes(drafts: readonly Draft[], { isSet }: TableOptions, isHeaded: boolean): void {
  const unread = (): Draft[] => unreadIn(drafts);
  const take = (draft: Draft, type: ColumnType | undefined, by: Column['by']): void => {
    if (type && (REPEATABLE.includes(type) || !has(drafts, type)))
      Object.assign(draft, { type, by });
  };
  for (const draft of unread()) {
    const type = typeOfValues(draft.values);
    // A binder may be called Foil or Pokémon.
    if (isOpen(draft) || type === 'scryfall' || type === 'number') take(draft, type, 'values');
  }
  for (const draft of unread()) take(draft, likelyTypeOf(draft.heading), 'heading');
  for (const draft of unread().filter(isOpen)) {
    if (
      isSet &&
      mostly(draft.values, hasLetter) &&
      !draft.values.some(isAnswer) &&
      mostly(draft.values, isSet)
    )
      take(draft, 'set', 'values');
  }
  // A card may be called Wanted, so the names are found first.
  const texts = unread().filter((draft) => isOpen(draft) && areNames(draft.values));
  const [names] = isHeaded ? texts.sort((a, b) => b.values.length - a.values.length) : texts;
  const hasIds = (['tcgplayer', 'cardmarket', 'passcode'] as const).some((id) => has(drafts, id));
  if (names && !hasIds && !/note|comment/i.test(names.heading)) take(names, 'name', 'values');
  for (const draft of unread()) {
    const mayBeStatus = isOpen(draft) || /status/i.test(draft.heading);
    if (mayBeStatus && areStatuses(draft.values)) take(draft, 'status', 'values');
    else if (draft.values.some(isWishList)) take(draft, 'section', 'values');
    // Ticks that answer no known question may be counts of one or none.
    else if (!isHeaded || /^in (?:binder|album)\W*$/i.test(draft.heading))
      draft.mayBeCount = draft.values.every((value) => isAnswer(value) && !/\d/.test(value));
  }
  if (isHeaded) return;
  // Other text is taken for the set, so that one that the catalogue does not know is noted.
  for (const draft of unread().filter(
    ({ values }) => values.filter(hasLetter).length >= values.length / 2 && !values.some(isAnswer),
  ))
    take(
      draft,
      has(drafts, 'set') && mostly(draft.values, isShortNumber) ? 'number' : 'set',
      'values',
    );
}

/** The first of the visitor's choices that names no column, if there is one. */
export function unknownChoice(
  headings: readonly string[],
  { columns }: TableOptions,
): string | undefined {
  return [...(columns?.keys() ?? [])].find((key) => indexOfChoice(headings, key) < 0);
}

function indexOfChoice(headings: readonly string[], key: string): number {
  if (/^[1-9]\d*$/.test(key)) return Number(key) <= headings.length ? Number(key) - 1 : -1;
  return headings.findIndex((heading) => heading.toLowerCase() === key.toLowerCase());
}

/** Without `isHeaded`, the headings only number the columns. */
export function columnsOf(
  headings: readonly string[],
  rows: readonly Row[],
  options: TableOptions,
  isHeaded: boolean,
): Column[] {
  const drafts = headings.map((heading, index) => draftOf(heading, index, rows));
  for (const [key, type] of options.columns ?? []) {
    Object.assign(drafts[indexOfChoice(headings, key)] ?? {}, { type, by: 'choice' });
  }
  for (const draft of drafts) if (draft.by === 'heading') correctHeading(draft, drafts);
  findOwnNotes(drafts);
  findStatuses(drafts);
  findCountsByFinish(drafts);
  findCost(drafts);
  guessTypes(drafts, options, isHeaded);
  judgeNumbers(drafts, isHeaded);
  return drafts.map((draft) => {
    const { index, heading, type, by, samples, mayBeCount, values } = draft;
    const [decimals, isEuropeanScale] = [decimalsIn(values), hasEuropeanScale(draft, drafts)];
    return { index, heading, type, by, samples, mayBeCount, decimals, isEuropeanScale };
  });
}
