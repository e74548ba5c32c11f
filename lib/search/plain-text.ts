// Parts a search's text into plain words and the terms of the query language.
import { findPatterns } from '@/lib/identify/patterns';
import { overlaps, splitWords } from '@/lib/identify/words';
import { protectNames } from '@/lib/query/lookalikes';
import type { Known } from '@/lib/query/parse';
import { scan, type Token } from '@/lib/query/scan';
import type { Stretch } from '@/types/identify';

export interface PlainText {
  /** The text with its keywords, quotes and exclusions blanked, so that every word keeps its place. */
  text: string;
  /** The same with its quotes, which may hold the card's name. */
  withQuotes: string;
  /** What was blanked. */
  syntax: string;
  /** The places of each `or` that may part two searches. That of `NM or better` does not. */
  ors: Stretch[];
}

export function plainTextOf(q: string, { lookalikes }: Known): PlainText {
  const tokens = protectNames(scan(q), lookalikes);
  // Brackets are a part of the query language only if they group alternatives or are excluded.
  const isLogic = ({ type }: Token, at: number): boolean =>
    type === 'not'
      ? tokens[at + 1]?.type === 'open'
      : type === 'or' &&
        tokens.slice(0, at).filter((each) => each.type === 'open').length >
          tokens.slice(0, at).filter((each) => each.type === 'close').length;
  const hasGroups = tokens.some(isLogic);
  let depth = 0;
  const claimed = tokens.filter((token, at) => {
    // `Pillars of Strength: Lulu` has a keyword's name, and no value for it.
    const type = token.type === 'keyword' && token.value === '' ? 'word' : token.type;
    if (type === 'open') depth++;
    const isGrouped = hasGroups && depth > 0;
    if (type === 'close' && depth > 0) depth--;
    return (
      isGrouped || tokens[at - 1]?.type === 'not' || !['word', 'or', 'open', 'close'].includes(type)
    );
  });
  const without = (left: readonly Token[]): string =>
    left.reduce(
      (rest, { start, end }) => rest.slice(0, start) + ' '.repeat(end - start) + rest.slice(end),
      q,
    );
  const text = without(claimed);
  const isQuote = (token: Token): boolean =>
    token.type === 'phrase' && !hasGroups && tokens[tokens.indexOf(token) - 1]?.type !== 'not';
  const ors = tokens.filter((token) => token.type === 'or' && !claimed.includes(token));
  const phrases = ors.length > 0 ? findPatterns(splitWords(text)) : [];
  return {
    text,
    withQuotes: without(claimed.filter((token) => !isQuote(token))),
    syntax: without(tokens.filter((token) => !claimed.includes(token))).trim(),
    ors: ors.filter((or) => !phrases.some((clue) => !clue.isWeak && overlaps(clue, or))),
  };
}
