// Reads a collector number, and compares it with a card's.
import { memoize } from '@/lib/format/memoize';
import { MAGIC } from '@/lib/games/magic';
import { CODE_FORM, JOINED_CODE_FORM, LETTERED_FORM } from '@/lib/games/numbers';
import { numberKey } from '@/lib/query/numbers';
import type { Candidate, CardNumber, ClueOf, Fit, Wording } from '@/types/identify';
import type { Penalty } from './penalties';

const CODE = new RegExp(`^${CODE_FORM}$`, 'i');
const JOINED_CODE = new RegExp(`^${JOINED_CODE_FORM}$`, 'i');
const LETTERED = new RegExp(`^${LETTERED_FORM}$`, 'i');

export const readNumber = memoize((written: string): CardNumber => {
  const text = written
    .trim()
    .replace(/^# ?/, '')
    .replace(/ of /i, '/')
    // `EB02017` has lost its dash.
    .replace(/(?<=^[a-z]{2,3}\d\d)(?=\d{3}$)/i, '-');
  const [own = '', size] = text.includes('//') ? [text] : text.split('/');
  const cut = CODE.test(own) ? own.indexOf('-') : JOINED_CODE.test(own) ? own.length - 3 : 0;
  // Riftbound's `OGN-301s` is number 301*.
  const rest = own.slice(cut).replace(/(?<=^-\d+)s$/i, '*');
  return {
    whole: numberKey(text),
    own: numberKey(own),
    size: size ? numberKey(size) : null,
    code: cut > 0 ? { set: own.slice(0, cut), rest: numberKey(rest) } : null,
    isStarred: rest.trim().endsWith('*'),
  };
});

/** Whether a word can hardly be anything but a card's number, as `4` and `25th` can. */
export function looksLikeNumber(word: string): boolean {
  return (
    /^#|\d(?:\*$| ?\/| of )/i.test(word) ||
    [CODE, JOINED_CODE, LETTERED].some((form) => form.test(word))
  );
}

/** The two agree, or differ by a slip of the pen as `4/120` and `85/102` do from `4/102`, or differ. */
export interface NumberMatch {
  is: Exclude<Fit['number'], 'none'> | 'near' | 'other';
  penalty?: Penalty;
}

const isDigits = (key: string): boolean => /^\d+$/.test(key);

/** `isInSet` says that the description names the card's set. */
export function compareNumber(
  { number, sets }: ClueOf<'number'>,
  card: Candidate,
  isInSet = false,
): NumberMatch {
  const held = readNumber(card.number ?? '');
  if (number.isStarred !== held.isStarred)
    return { is: number.own === held.own ? 'near' : 'other' };
  if (number.own === held.own) {
    if (number.size && held.size) return { is: number.size === held.size ? 'full' : 'near' };
    if (!isDigits(number.own.replace(/·\D$/, ''))) return { is: held.code ? 'code' : 'full' };
    // Only for Magic do the sources leave out the set's size, so `8/62` is hardly a promo's `8`.
    if (number.size && card.game !== MAGIC.id) return { is: 'plain', penalty: 'numberWithoutSize' };
    return { is: 'plain', penalty: number.whole === held.whole ? undefined : 'partOfNumber' };
  }
  // `OGN-039` is number 39 of the set OGN, and The List's `DDC-49` may be held as `49`.
  if (number.code?.rest === held.own && (isInSet || sets.includes(card.set.slug)))
    return { is: 'code', penalty: 'numberAfterCode' };
  if (number.size) return { is: number.size === held.size ? 'near' : 'other' };
  // `118` of `OP09-118`, and one side's number of a double-sided token.
  const isFace =
    card.number?.includes('//') && card.number.split('//').map(numberKey).includes(number.own);
  if (isFace || (isDigits(number.own) && held.own.endsWith(`·${number.own}`)))
    return { is: 'plain', penalty: 'partOfNumber' };
  // `DDC-49` and `741z` are near `49` and `741`.
  return {
    is: [number.code?.rest, number.own.replace(/·\D+$/, '')].includes(held.own) ? 'near' : 'other',
  };
}

/** Whether one of the description's numbers is the card's. */
export function hasNumber(card: Candidate, { clues }: Wording): boolean {
  return clues.some(
    (clue) => clue.type === 'number' && !['near', 'other'].includes(compareNumber(clue, card).is),
  );
}
