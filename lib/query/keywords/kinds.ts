// What a keyword is, and the three common kinds: a facet, an option and a measure.
import type { Fact } from '@/types/facts';
import type { Measure, Operator, Query, QueryOptions, Term } from '@/types/query';
import type { ShelfFacet } from '@/types/search';

/** A keyword that selects no cards, such as `order:`. */
export interface Option {
  type: 'option';
  options: QueryOptions;
}

export interface Keyword {
  /** The full spelling first. */
  names: readonly [string, ...string[]];
  meaning: string;
  examples: readonly [string, ...string[]];
  /** What it takes, to finish the sentence "It needs …". */
  needs: string;
  /** Whether `<` and `>` make sense after it. */
  ordered: boolean;
  /** The values to suggest after it: a facet's, or a fixed list. */
  values?: ShelfFacet | readonly string[];
  /** The fact that it searches, and its heading on the syntax page. */
  fact?: Fact;
  section?: string;
  /** A keyword that is `ordered` reads `!=` for itself. For any other, the parser negates the term. */
  read(value: string, operator: Operator): Query | Option | null;
}

type Description = Pick<Keyword, 'names' | 'meaning' | 'examples' | 'needs'>;

const NO_EFFECT: Option = { type: 'option', options: {} };

/** `accepted` is a value that Scryfall needs and that changes nothing here, as in `game:paper`. */
export function facet(key: ShelfFacet, description: Description, accepted?: string): Keyword {
  return {
    ...description,
    ordered: false,
    values: key,
    read: (text) =>
      text.toLowerCase() === accepted ? NO_EFFECT : { type: 'facet', facet: key, text },
  };
}

export function option(
  description: Omit<Description, 'needs'>,
  choices: Record<string, QueryOptions>,
): Keyword {
  const byValue = new Map(Object.entries(choices));
  return {
    ...description,
    needs: `one of ${[...byValue.keys()].join(', ')}`,
    ordered: false,
    values: [...byValue.keys()],
    read(text) {
      const options = byValue.get(text.toLowerCase());
      return options ? { type: 'option', options } : null;
    },
  };
}

export const unless = (operator: Operator, term: Term): Query =>
  operator === '!=' ? { type: 'not', part: term } : term;

export type Amount = { value: number; unit?: string };

export function measure(
  name: Measure,
  readAmount: (text: string) => Amount | null,
  description: Description,
): Keyword {
  return {
    ...description,
    ordered: true,
    read(text, operator) {
      const amount = readAmount(text);
      const comparison = operator === ':' || operator === '!=' ? '=' : operator;
      return amount && unless(operator, { type: 'compare', measure: name, comparison, ...amount });
    },
  };
}
