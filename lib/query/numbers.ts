import { FRACTION_FORM } from '@/lib/games/numbers';
import { fold } from './fold';

/** Runs of digits and of letters, without padding: `OP01-001` is op, 1, 1. */
function runs(number: string): string[] {
  return (fold(number).match(/\d+|[^\d ]+/g) ?? []).map((run) => run.replace(/^0+(?=\d)/, ''));
}

/** One spelling for a collector number, whatever its padding, case and punctuation. */
export function numberKey(number: string): string {
  return runs(number).join('·');
}

/** Sorts as text in natural order: 2, 10, 10a, TG2, TG10. */
export function numberOrder(number: string): string {
  const sized = (run: string): string => String(run.length).padStart(2, '0') + run;
  return runs(number)
    .map((run) => (/^\d/.test(run) ? sized(run) : run))
    .join(' ');
}

/**
 * The keys that find a number: all of it, and the parts that people type alone. `GG06/GG70` is
 * found by gg6 and 6, but not by the 70 that the whole set shares.
 */
export function numberKeys(number: string): string[] {
  const faces = number.split('//').map((face) => face.split('/')[0] ?? '');
  const parts = faces.flatMap((face) => [
    face,
    ...face.split(/[-\s]/),
    face.match(/\d+(?=\D*$)/)?.[0] ?? '',
  ]);
  return [...new Set([number, ...parts].map(numberKey))].filter(Boolean);
}

/** Finds every number such as `4/102` in a text. */
export const FRACTION = new RegExp(
  String.raw`(?<![\p{L}\p{N}])${FRACTION_FORM}(?![\p{L}\p{N}])`,
  'giu',
);

export function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

/** Where Scryfall files a Magic card: `2x2 117`. */
export function placeKey(setCode: string, number: string): string {
  return `${fold(setCode)} ${numberKey(number)}`;
}
