// Cardsift's own CSV names each card by its id, so only its notes still tell what was guessed.
import { PROXY_NOTE } from '@/lib/holdings/value';
import { STATUS_NAMES } from '@/types/list';
import { retype, type Draft } from './draft';
import type { Cells } from './layout';

const STATUSES = Object.values(STATUS_NAMES).map((name) => name.toLowerCase());
const NO_REASON = 'An earlier pricing assumed something about this line.';

/** Remarks on the whole file, which follow the row's own notes. */
const ABOUT_THE_FILE =
  /^(?:Ignored \w+=|Trend prices from|Converted at 1 |Sample prices from|Did you mean:)/;
/** These are said afresh if they still hold. A capital after “No” is a condition's or a language's. */
const ABOUT_THE_PRICE =
  /^(?:No (?:current )?\p{Lu}.* stands in|Estimated at|Valued as Near Mint|This price was last|This printing has no|It has no market|The lowest listing|Its “status” is)/u;

/** Whether a visitor's choice of card and printing ends this doubt. */
export const isAboutChoice = (note: string): boolean =>
  /printings fit|No printing is named|Of its printings|names no edition|is priced at only|line does not say/.test(
    note,
  );

export function findOwnNotes(drafts: readonly Draft[]): void {
  const [status, note] = ['status', 'note'].map((name) =>
    drafts.find(({ heading }) => heading.toLowerCase() === name),
  );
  const isOwn = status?.values.some((value) => STATUSES.includes(value.toLowerCase()));
  if (isOwn && note?.by === 'heading') retype(note, 'own-notes');
}

export function ownNotesIn(cells: Cells): { doubts: string[]; isProxy: boolean } {
  const status = cells('status')[0]?.text.toLowerCase();
  const sentences = cells('own-notes').map(({ text }) => text);
  const end = sentences.findIndex((sentence) => ABOUT_THE_FILE.test(sentence));
  const notes = end < 0 ? sentences : sentences.slice(0, end);
  const isProxy = notes.includes(PROXY_NOTE);
  // A line that was not found is tried afresh.
  if (status === 'matched' || status === 'not found') return { doubts: [], isProxy };
  if (status === 'assumed' && notes.length === 0) return { doubts: [NO_REASON], isProxy };
  return { doubts: notes.filter((note) => !ABOUT_THE_PRICE.test(note)), isProxy };
}
