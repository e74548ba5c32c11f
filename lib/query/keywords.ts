import { readAmount } from '@/lib/format/money';
import { CONDITION_NAMES, CONDITIONS } from '@/types/card';
import type { Comparison, Measure, Term } from '@/types/query';
import type { FacetKey } from '@/types/search';
import { keyOf } from './fold';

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
  values?: FacetKey | readonly string[];
  read(value: string, comparison: Comparison): Term | null;
}

type Description = Pick<Keyword, 'names' | 'meaning' | 'examples' | 'needs'>;

function facet(key: FacetKey, description: Description): Keyword {
  return {
    ...description,
    ordered: false,
    values: key,
    read: (text) => ({ type: 'facet', facet: key, text }),
  };
}

function measure(
  name: Measure,
  readValue: (text: string) => number | null,
  description: Description,
): Keyword {
  return {
    ...description,
    ordered: true,
    read(text, comparison) {
      const value = readValue(text);
      return value === null ? null : { type: 'compare', measure: name, comparison, value };
    },
  };
}

function readYear(text: string): number | null {
  return /^\d{4}$/.test(text) ? Number(text) : null;
}

function readPercent(text: string): number | null {
  const plain = text.replace('−', '-').replace(',', '.').replace(/%$/, '');
  return /^[+-]?(\d{1,9}\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : null;
}

function readCondition(typed: string): Term | null {
  const key = keyOf(typed);
  const text =
    CONDITIONS.find((condition) => condition === key) ??
    CONDITIONS.find((condition) => keyOf(CONDITION_NAMES[condition]).startsWith(key));
  return text ? { type: 'facet', facet: 'condition', text } : null;
}

const TRAITS = new Map<string, Term>([
  ['foil', { type: 'foil', foil: true }],
  ['nonfoil', { type: 'foil', foil: false }],
  ['sealed', { type: 'facet', facet: 'kind', text: 'sealed' }],
  ['single', { type: 'facet', facet: 'kind', text: 'single' }],
]);

/** The parser, the suggestions and the syntax page all follow from this table. */
export const KEYWORDS: readonly Keyword[] = [
  facet('game', {
    names: ['game', 'g'],
    meaning: 'The game, by its name or a short one',
    examples: ['dragon game:mtg', 'g:fab'],
    needs: 'a game',
  }),
  facet('set', {
    names: ['set', 's', 'e', 'edition'],
    meaning: 'The set, by its code or its name',
    examples: ['umbreon set:evs', 'e:"welcome to rathe"'],
    needs: 'a set’s code or name',
  }),
  facet('rarity', {
    names: ['rarity', 'r'],
    meaning: 'The rarity',
    examples: ['r:common', 'rarity:"double rare"'],
    needs: 'a rarity',
  }),
  {
    names: ['number', 'cn'],
    meaning: 'The collector number, with or without its padding',
    examples: ['charizard cn:4', 'number:op01-001'],
    needs: 'a collector number',
    ordered: false,
    read: (text) => ({ type: 'number', text }),
  },
  facet('printing', {
    names: ['printing'],
    meaning: 'The printing, whose price is then shown',
    examples: ['printing:"cold foil"', 'pikachu printing:reverse'],
    needs: 'a printing',
  }),
  {
    names: ['condition'],
    meaning: 'The condition, by its name or its initials',
    examples: ['charizard condition:nm'],
    needs: `one of ${CONDITIONS.join(', ')}`,
    ordered: false,
    values: CONDITIONS,
    read: readCondition,
  },
  facet('language', {
    names: ['lang', 'language'],
    meaning: 'The language, by its name or its code',
    examples: ['lang:english', 'lang:ja'],
    needs: 'a language',
  }),
  {
    names: ['is'],
    meaning: 'Any foil printing, or none; sealed products, or single cards',
    examples: ['is:foil', 'is:nonfoil', 'is:sealed'],
    needs: `one of ${[...TRAITS.keys()].join(', ')}`,
    ordered: false,
    values: [...TRAITS.keys()],
    read: (text) => TRAITS.get(text.toLowerCase()) ?? null,
  },
  measure('price', readAmount, {
    names: ['price', 'usd'],
    meaning: 'The price in dollars',
    examples: ['price>100', 'charizard usd<=5'],
    needs: 'an amount, as in price<5',
  }),
  measure('year', readYear, {
    names: ['year'],
    meaning: 'The year of the set’s release',
    examples: ['year>=2024', 'pikachu year<2001'],
    needs: 'a year of four digits',
  }),
  measure('change', readPercent, {
    names: ['change'],
    meaning: 'The price’s change over seven days, in percent',
    examples: ['change>20 price>5', 'change<-10'],
    needs: 'a percentage, as in change>10',
  }),
];

export function findKeyword(name: string): Keyword | undefined {
  return KEYWORDS.find((keyword) => keyword.names.includes(name.toLowerCase()));
}

/** The operators, for the syntax page. */
export const OPERATORS = [
  { form: '"…"', meaning: 'These words, in this order', examples: ['"dark magician"'] },
  { form: '!"…"', meaning: 'This name exactly', examples: ['!"Charizard ex"', '!pikachu'] },
  { form: '-', meaning: 'Leave out what follows', examples: ['charizard -ex', '-r:common'] },
  { form: 'or', meaning: 'Either side', examples: ['charizard or blastoise'] },
  { form: '( )', meaning: 'Group terms', examples: ['(charizard or blastoise) price>20'] },
] as const;

/** What needs no syntax at all, for the syntax page. */
export const PLAIN_FORMS = [
  {
    form: 'A name',
    meaning: 'Accents, spaces and punctuation make no difference',
    examples: ['flabebe', 'hooh', 'nidoran f'],
  },
  {
    form: 'With a set',
    meaning: 'Its name or its code',
    examples: ['sol ring alpha', 'pikachu genetic apex'],
  },
  {
    form: 'With a number',
    meaning: 'As printed, with or without its padding',
    examples: ['charizard 4/102', 'op01-001'],
  },
  {
    form: 'With details',
    meaning: 'Game, finish, edition, rarity, condition, language, year or price',
    examples: ['pikachu reverse holo', 'fab dragon cold foil', 'charizard under $50'],
  },
  {
    form: 'In short',
    meaning: 'Initials, the end of a name, or a famous nickname',
    examples: ['cnc fab', 'zard', 'moonbreon'],
  },
  {
    form: 'Pasted',
    meaning: 'A seller’s title, or a card’s address at TCGplayer or Scryfall',
    examples: ['1999 Pokemon Base Set Charizard Holo #4 PSA 9'],
  },
] as const;
