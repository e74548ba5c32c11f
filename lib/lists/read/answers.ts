// A cell that says yes or no.
import { keyOf } from '@/lib/query/fold';
import { bySpelling } from '@/lib/query/spellings';

const ANSWERS = bySpelling({
  yes: 'true, yes, y, x, 1, ja, oui, si, wahr, vrai',
  no: 'false, no, n, 0, nein, non, falsch, faux, none',
});

export function isYes(text: string): boolean {
  return ANSWERS.get(keyOf(text)) === 'yes' || /^[✓✔☑✅]/u.test(text);
}

export function isNo(text: string): boolean {
  return ANSWERS.get(keyOf(text)) === 'no' || /^[✗✘☐❌]/u.test(text);
}

export function isUngraded(text: string): boolean {
  return isNo(text) || /^(?:ungraded|notgraded|raw|loose|itemonly)$/.test(keyOf(text));
}

export const UNGRADED_PRICE = 'It is graded, and the price is for an ungraded copy.';
