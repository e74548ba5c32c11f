// Turns a text and the clues chosen in it into a query.
import { keyOf } from '@/lib/query/fold';
import { parseQuery, type Known } from '@/lib/query/parse';
import { allOf, namesSought } from '@/lib/query/tree';
import type { Clue, Meaning, Query } from '@/types/query';
import type { Selection } from '@/types/search';
import { rewrite } from './pieces';

export interface Reading extends Pick<Selection, 'query' | 'names' | 'preferred'> {
  clues: readonly Clue[];
  /** The text without its clues, and with the words that its nicknames stand for. */
  rest: string;
}

export const SPECIAL_ART_NAMES = [
  'alternate art',
  'full art',
  'extended art',
  'borderless',
  'parallel',
];

/** Most sets have no label for alternate art, so this asks for whatever is a sign of it. */
const SPECIAL_ART: Query = {
  type: 'or',
  parts: [
    { type: 'secret-number' },
    { type: 'facet', facet: 'rarity', text: 'illustration' },
    ...SPECIAL_ART_NAMES.map((text) => ({ type: 'phrase', text }) as const),
  ],
};

export function termsFor(meaning: Meaning): Query[] {
  const unit = meaning.type === 'price' && meaning.unit;
  const compare = { type: 'compare', measure: 'price', ...(unit && { unit }) } as const;
  switch (meaning.type) {
    case 'filter':
      return [{ type: 'values', facet: meaning.facet, values: meaning.values }];
    case 'year':
      return [{ ...compare, measure: 'year', comparison: '=', value: meaning.year }];
    case 'hit-points':
      return [{ type: 'fact', fact: 'hp', operator: '=', value: meaning.points }];
    case 'price':
      return [
        ...(meaning.min === null
          ? []
          : [{ ...compare, comparison: '>=', value: meaning.min } as const]),
        ...(meaning.max === null
          ? []
          : [{ ...compare, comparison: '<=', value: meaning.max } as const]),
      ];
    default:
      return [];
  }
}

/** A nickname may be a word of a real name too, so both are searched. */
function eitherWording(q: string, { start, end }: Clue, words: string): string {
  const typed = q.slice(start, end);
  // One letter alone would match every name that starts with it.
  const quote = (text: string): string => (/^. /.test(words) ? `"${text}"` : text);
  return keyOf(typed) === keyOf(words) ? words : `(${quote(typed)} or ${quote(words)})`;
}

export function readWith(q: string, clues: readonly Clue[], known: Known): Reading {
  const rewritten = (wording: (clue: Clue, words: string) => string): string =>
    rewrite(
      q,
      clues.map((clue) => {
        const { meaning } = clue;
        return { ...clue, words: meaning.type === 'synonym' ? wording(clue, meaning.words) : '' };
      }),
    );
  const text = rewritten((clue, words) => eitherWording(q, clue, words));
  const { query } = parseQuery(text, known);
  const terms = clues.flatMap(({ meaning }) => termsFor(meaning));
  const rest = rewritten((_, words) => words);
  return {
    clues,
    rest,
    query: allOf([query, ...terms]),
    names: rest === text ? undefined : namesSought(parseQuery(rest, known).query),
    preferred: clues.flatMap(({ meaning }): Query[] =>
      meaning.type === 'art' ? [{ type: 'phrase', text: meaning.label }, SPECIAL_ART] : [],
    ),
  };
}
