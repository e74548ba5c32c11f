// Columns of plain numbers: counts, card numbers, or just the numbers of the rows.
import { groupBy } from '@/lib/format/group-by';
import { keyIn, saysCount } from './by-heading';
import { isRunning, middleOf } from './by-values';
import { has, isOpen, retype, unreadIn, type Draft } from './draft';

/** Numbers that are printed on a card, or that rate it. */
const STAT =
  /^(?:hp|damage|retreat|power|toughness|cmc|mana|level|atk|def|attack|defense|life|lore|ink|strength|willpower|might|energy|total|change|loyalty|counter|scale|link|stage|gen|rank|rating|score|stars|tier|priority)/;
/** People own a few of most cards. A column whose middle number is higher is no sure count. */
const FEW = 12;
const MANY = 100;

/** A checklist also runs 1, 2, 3, but within one set, and from 1 again in the next. */
function numbersRows(draft: Draft, drafts: readonly Draft[]): boolean {
  const numbers = draft.cells();
  if (/card|collector|set|cn/i.test(draft.heading) || !isRunning(numbers)) return false;
  const sets = drafts.find(({ type }) => type === 'set')?.cells() ?? [];
  const bySet = groupBy(sets.filter(Boolean), (set) => set);
  if ([...bySet.values()].some(({ length }) => length >= numbers.length * 0.8)) return false;
  const changes = sets.flatMap((set, at) => (at > 0 && set !== sets[at - 1] ? at : []));
  const runsOn = changes.filter((at) => Number(numbers[at]) === Number(numbers[at - 1]) + 1);
  return runsOn.length >= changes.length / 2;
}

export function judgeNumbers(drafts: readonly Draft[], isHeaded: boolean): void {
  const plain = unreadIn(drafts)
    .filter((draft) => isOpen(draft) && !STAT.test(keyIn(draft.heading)))
    .flatMap((draft) => {
      const middle = middleOf(draft.cells());
      return middle === undefined ? [] : { draft, middle };
    });
  // Counts of 1, 2 and 3 are no rarity, but neither first in the row nor for long.
  const isIndex = (draft: Draft): boolean =>
    isRunning(draft.cells()) && (draft.index === 0 || draft.values.length > 4);

  const [highest, second] = plain
    .filter(({ draft }) => draft.index > 0 || !isIndex(draft))
    .sort((a, b) => b.middle - a.middle);
  if (!isHeaded && highest && !has(drafts, 'number')) {
    const { draft, middle } = highest;
    const isNoCount = middle > FEW || isIndex(draft) || has(drafts, 'quantity');
    if (isNoCount || (second && has(drafts, 'set'))) retype(draft, 'number');
  }
  const counts = plain.filter(
    ({ draft, middle }) => draft.type === 'ignore' && middle <= MANY && !isIndex(draft),
  );
  for (const draft of drafts) {
    if (
      draft.type === 'number' &&
      draft.by !== 'choice' &&
      has(drafts, 'name') &&
      numbersRows(draft, drafts)
    )
      retype(draft, 'ignore');
  }

  const isCounted = has(drafts, 'quantity') || has(drafts, 'foil-quantity');
  for (const { draft } of counts)
    draft.mayBeCount = isCounted
      ? saysCount(draft.heading)
      : draft.values.some((value) => value !== '1');
  // Of two such columns neither is read, and the rows say so. Zeros and ones may be a no and a yes.
  const [likely, rival] = counts.filter(({ middle }) => middle <= FEW).map(({ draft }) => draft);
  if (isCounted || !likely || rival || !likely.values.some((value) => Number(value) > 1)) return;
  retype(likely, 'quantity');
  // A typed line begins with its count too.
  likely.mayBeCount = isHeaded || likely.index > 0;
}
