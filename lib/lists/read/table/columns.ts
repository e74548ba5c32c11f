// Decides how each column of a table is read: by the visitor's choice, its heading, or its values.
import { isEdition, isNo, isYes } from '@/lib/lists/read/variant-words';
import { keyOf } from '@/lib/query/fold';
import type { Column, ColumnType, ReadChoices } from '@/types/list-file';
import { exactTypeOf, likelyTypeOf, printingInHeading, saysCount } from './by-heading';
import { areCounts, areNames, mostly, saysNotOwned, typeOfValues } from './by-values';

export interface TableOptions extends Partial<Pick<ReadChoices, 'columns'>> {
  /** Whether the catalogue has a set of this name or code. */
  isSet?(text: string): boolean;
}

/** A column while it is being judged. */
interface Draft extends Column {
  values: string[];
}

const SAMPLES = 3;
/** A table may have several of these. Of any other type, one that is not certain is read only if it is the first. */
const REPEATABLE: readonly ColumnType[] = ['finish', 'edition', 'grade', 'wanted', 'section'];
/** Numbers that are printed on a card. */
const STAT =
  /^(?:hp|damage|retreat|power|toughness|cmc|mana|level|atk|def|attack|defense|life|lore|ink|strength|willpower|might|energy|total|change)/;

const has = (drafts: readonly Draft[], type: ColumnType): boolean =>
  drafts.some((draft) => draft.type === type);

/** Programs use `Edition`, `Set Number` and `Set Code` for different things. */
function correctHeading(draft: Draft, drafts: readonly Draft[]): void {
  const { type, heading, values } = draft;
  const others = drafts.filter((other) => other !== draft);
  const byValues = typeOfValues(values);
  const retype = (to: ColumnType): void => void Object.assign(draft, { type: to, by: 'values' });
  if ((type === 'set' || type === 'id') && byValues === 'number') retype('number');
  else if (type === 'id' && byValues === 'scryfall') retype('scryfall');
  else if (keyOf(heading) === 'setnumber' && !has(others, 'number')) retype('number');
  else if (keyOf(heading) === 'edition') {
    // Alpha and Unlimited are sets of Magic, and editions of Flesh and Blood.
    const isPrintRun = (value: string): boolean => isEdition(value) || /^alpha$/i.test(value);
    const isSurely = has(others, 'set') || values.some((value) => /^(?:1st|first)/i.test(value));
    if (isSurely && mostly(values, isPrintRun)) retype('edition');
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

function guessTypes(drafts: readonly Draft[], { isSet }: TableOptions): void {
  const unread = (): Draft[] =>
    drafts.filter(
      ({ type, by, values }) => type === 'ignore' && by !== 'choice' && values.length > 0,
    );
  const take = (draft: Draft, type: ColumnType | undefined, by: Column['by']): void => {
    if (type && (REPEATABLE.includes(type) || !has(drafts, type)))
      Object.assign(draft, { type, by });
  };
  const isOpen = ({ heading }: Draft): boolean => likelyTypeOf(heading) !== 'ignore';
  for (const draft of unread()) {
    const type = typeOfValues(draft.values);
    // A binder may be called Foil or Pokémon.
    if (isOpen(draft) || type === 'scryfall' || type === 'number') take(draft, type, 'values');
  }
  for (const draft of unread()) take(draft, likelyTypeOf(draft.heading), 'heading');
  for (const draft of unread().filter(isOpen)) {
    const isAnswer = (value: string): boolean => isYes(value) || isNo(value);
    if (
      isSet &&
      areNames(draft.values) &&
      !draft.values.some(isAnswer) &&
      mostly(draft.values, isSet)
    )
      take(draft, 'set', 'values');
  }
  // A card may be called Wanted, so the names are found first.
  const [mostVaried] = unread()
    .filter((draft) => isOpen(draft) && areNames(draft.values))
    .sort((a, b) => b.values.length - a.values.length);
  const hasIds = (['tcgplayer', 'cardmarket', 'passcode'] as const).some((id) => has(drafts, id));
  if (mostVaried && !hasIds && !/note|comment/i.test(mostVaried.heading))
    take(mostVaried, 'name', 'values');
  for (const draft of unread())
    if (draft.values.some(saysNotOwned)) take(draft, 'section', 'values');

  for (const draft of unread().filter(({ values }) => areCounts(values))) {
    const { heading, values } = draft;
    const isFew = values.some((value) => Number(value) > 1 && Number(value) < 5);
    draft.mayBeCount =
      isOpen(draft) &&
      (saysCount(heading) || (!has(drafts, 'quantity') && isFew && !STAT.test(keyOf(heading))));
  }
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

/** `valuesOf` gives a column's different values. */
export function columnsOf(
  headings: readonly string[],
  valuesOf: (index: number) => string[],
  options: TableOptions,
): Column[] {
  const drafts = headings.map((heading, index): Draft => {
    const values = valuesOf(index);
    const type = exactTypeOf(heading) ?? 'ignore';
    const samples = values.slice(0, SAMPLES);
    return { index, heading, type, by: 'heading', samples, mayBeCount: false, values };
  });
  for (const [key, type] of options.columns ?? []) {
    Object.assign(drafts[indexOfChoice(headings, key)] ?? {}, { type, by: 'choice' });
  }
  for (const draft of drafts) if (draft.by === 'heading') correctHeading(draft, drafts);
  findCountsByFinish(drafts);
  guessTypes(drafts, options);
  return drafts.map(({ index, heading, type, by, samples, mayBeCount }) => ({
    ...{ index, heading, type, by, samples, mayBeCount },
  }));
}
