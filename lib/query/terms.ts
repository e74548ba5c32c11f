import type { Comparison, Query } from '@/types/query';
import { fold } from './fold';
import { findKeyword } from './keywords';
import type { Token } from './scan';

const COMPARISONS: readonly Comparison[] = ['<', '<=', '=', '>=', '>'];

function readKeyword(token: Token & { type: 'keyword' }): Query | string {
  const keyword = findKeyword(token.name);
  if (!keyword) return `“${token.name}” is not a keyword`;

  const comparison = COMPARISONS.find((sign) => sign === token.operator.replace(':', '')) ?? '=';
  if (comparison !== '=' && !keyword.ordered) {
    return `“${token.name}” takes a colon, as in ${keyword.examples[0]}`;
  }
  const term = fold(token.value) === '' ? null : keyword.read(token.value, comparison);
  if (!term) return `it needs ${keyword.needs}`;
  return token.operator === '!=' ? { type: 'not', part: term } : term;
}

/** What a token asks for, or the reason why it cannot be used. */
export function readTerm(token: Token, lookalikes: readonly string[]): Query | string {
  if (token.type === 'keyword') return readKeyword(token);
  if (token.type !== 'phrase' && token.type !== 'exact') return { type: 'words', text: token.raw };
  if (lookalikes.includes(token.value) && fold(token.value) === '') {
    return { type: 'words', text: token.value };
  }
  if (fold(token.value) === '') return 'there are no words between the quotes';
  return { type: token.type, text: token.value };
}
