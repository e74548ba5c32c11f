// Decides which typed texts become recent searches. Results update on every key, so there is no
// submit event: typing "pikachu" and deleting it again must record "pikachu", not "pik".
import { addRecent, dropRecent } from './recents';

export interface Typing {
  type(text: string): void;
  /** Enter, a suggestion, or with no text, the clear button. */
  commit(text: string): void;
  /** The box lost focus or the page was hidden. Typing may still resume. */
  leave(): void;
}

const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Whether most of the shorter text is still there, at the start and end of the other. */
function isEdit(from: string, to: string): boolean {
  const shorter = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shorter && from[head] === to[head]) head++;
  while (tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  return shorter <= 2 || (head + tail) * 2 > shorter;
}

export function followTyping(): Typing {
  /** The box's text, while it is unrecorded. */
  let current = '';
  /** The text before the visitor started deleting it. */
  let longest = '';
  /** The text that the box held when it was last committed or left. */
  let left = '';
  /** Recorded on leaving. If the visitor types on from it, it was only a prefix. */
  let unfinished: string | null = null;

  function record(typed: string): boolean {
    const text = collapseSpaces(typed);
    if (unfinished && text.toLowerCase().startsWith(unfinished)) dropRecent(unfinished);
    [current, longest, unfinished] = ['', '', null];
    return text !== '' && addRecent(text);
  }

  /** Ignores a single Latin letter. A single kanji is kept, since it can be a name. */
  const recordTyped = (text: string): boolean => record(/^\s*\w?\s*$/.test(text) ? '' : text);

  return {
    type(text) {
      const isEmptied = text.length <= 1 && text.length < current.length;
      const wasBackspaced = current.length <= 2 || current.endsWith(' ');
      if (isEmptied) recordTyped(wasBackspaced ? longest : current);
      else if (!isEdit(current, text)) recordTyped(current);
      if (text.length <= 1) [left, unfinished] = ['', null];
      // The first change after leaving may be a deletion from what is already recorded.
      const isGrowing = text.length > current.length && (current !== '' || !left.startsWith(text));
      if (isGrowing) longest = text;
      current = text;
    },
    commit(text) {
      if (text.trim()) record(text);
      else recordTyped(current);
      left = text;
    },
    leave() {
      if (!current) return;
      left = current;
      if (recordTyped(left)) unfinished = collapseSpaces(left).toLowerCase();
    },
  };
}
