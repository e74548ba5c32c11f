import { readMoney, wrongCurrency } from '@/lib/format/money';
import { CONDITION_NAMES, CONDITIONS } from '@/types/card';
import type { Fact } from '@/types/facts';
import type { Measure, Operator, Query, QueryOptions, Term } from '@/types/query';
import type { ShelfFacet } from '@/types/search';
import { FACT_KEYWORDS, PRINTING_TRAITS, RULE_TRAITS, traitTerm } from './facts/keywords';
import { keyOf } from './fold';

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
function facet(key: ShelfFacet, description: Description, accepted?: string): Keyword {
  return {
    ...description,
    ordered: false,
    values: key,
    read: (text) =>
      text.toLowerCase() === accepted ? NO_EFFECT : { type: 'facet', facet: key, text },
  };
}

function option(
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

const unless = (operator: Operator, term: Term): Query =>
  operator === '!=' ? { type: 'not', part: term } : term;

type Amount = { value: number; unit?: string };

function measure(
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

/** `currency` is the keyword's own. Without one, an amount may name any by its sign or code. */
function readPrice(text: string, currency?: string): Amount | null {
  const money = readMoney(text);
  if (!money || (currency && wrongCurrency(text, currency))) return null;
  const unit = currency ?? money.unit;
  return { value: money.cents, ...(unit && { unit }) };
}

function readYear(text: string): Amount | null {
  return /^\d{4}$/.test(text) ? { value: Number(text) } : null;
}

function readPercent(text: string): Amount | null {
  const plain = text.replace('−', '-').replace(',', '.').replace(/%$/, '');
  return /^[+-]?(\d{1,9}\.?\d*|\.\d+)$/.test(plain) ? { value: Number(plain) } : null;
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
  ...RULE_TRAITS.map((value): [string, Term] => [
    value,
    { type: 'fact', fact: 'is', operator: ':', value },
  ]),
  ...PRINTING_TRAITS.map((value): [string, Term] => [value, traitTerm(`is:${value}`)]),
]);

const TRAIT_KEYWORD = {
  needs: `one of ${[...TRAITS.keys()].join(', ')}`,
  ordered: false,
  values: [...TRAITS.keys()],
};

/** The parser, the suggestions and the syntax page all follow from this table. */
export const KEYWORDS: readonly Keyword[] = [
  facet(
    'game',
    {
      names: ['game', 'g'],
      meaning: 'The game, by its name or a short one',
      examples: ['dragon game:mtg', 'g:fab'],
      needs: 'a game',
    },
    'paper',
  ),
  facet('set', {
    names: ['set', 's', 'e', 'edition'],
    meaning: 'The set, by its code or its name',
    examples: ['umbreon set:evs', 'e:"welcome to rathe"'],
    needs: 'a set’s code or name',
  }),
  {
    names: ['rarity', 'r'],
    meaning: 'The rarity. It can be compared in the games whose rarities have an order',
    examples: ['r:common', 'rarity:"double rare"', 'r>=majestic'],
    needs: 'a rarity',
    ordered: true,
    values: 'rarity',
    read: (text, operator) =>
      operator === ':' || operator === '=' || operator === '!='
        ? unless(operator, { type: 'facet', facet: 'rarity', text })
        : { type: 'rarity', comparison: operator, text },
  },
  {
    names: ['name'],
    meaning: 'These words, in this order',
    examples: ['-name:"charizard ex" charizard'],
    needs: 'some words',
    ordered: false,
    read: (text) => ({ type: 'phrase', text }),
  },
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
  facet(
    'language',
    {
      names: ['lang', 'language'],
      meaning: 'The language, by its name or its code',
      examples: ['lang:english', 'lang:ja'],
      needs: 'a language',
    },
    'any',
  ),
  {
    ...TRAIT_KEYWORD,
    names: ['is'],
    meaning:
      'Any foil printing, or none; sealed products, or single cards; and Magic’s layouts and kinds',
    examples: ['is:foil', 'is:nonfoil', 'is:sealed'],
    read: (text) => TRAITS.get(text.toLowerCase()) ?? null,
  },
  {
    ...TRAIT_KEYWORD,
    names: ['not'],
    meaning: 'The opposite of is:',
    examples: ['dragon not:foil'],
    read(text) {
      const part = TRAITS.get(text.toLowerCase());
      return part ? { type: 'not', part } : null;
    },
  },
  measure('price', (text) => readPrice(text), {
    names: ['price'],
    meaning: 'The price, in the currency shown',
    examples: ['price>100', 'charizard price<=5'],
    needs: 'an amount, as in price<5',
  }),
  measure('price', (text) => readPrice(text, 'USD'), {
    names: ['usd'],
    meaning: 'The price in dollars, whatever currency is shown',
    examples: ['charizard usd<=5'],
    needs: 'an amount, as in usd<5',
  }),
  measure('price', (text) => readPrice(text, 'EUR'), {
    names: ['eur'],
    meaning: 'The price in euros, whatever currency is shown',
    examples: ['charizard eur<=5'],
    needs: 'an amount, as in eur<5',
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
  option(
    {
      names: ['order', 'sort'],
      meaning: 'The order, unless the menu sets one',
      examples: ['dragon order:name'],
    },
    {
      name: { order: 'name' },
      usd: { order: 'price' },
      eur: { order: 'price' },
      price: { order: 'price' },
      released: { order: 'released' },
      set: { order: 'number' },
      cmc: { order: 'cost' },
      mv: { order: 'cost' },
      cost: { order: 'cost' },
      power: { order: 'power' },
      toughness: { order: 'toughness' },
    },
  ),
  option(
    {
      names: ['direction', 'dir'],
      meaning: 'Which way the order runs',
      examples: ['dragon order:usd direction:asc'],
    },
    { asc: { direction: 'asc' }, desc: { direction: 'desc' } },
  ),
  option(
    {
      names: ['unique'],
      meaning: 'Every printing, or the cheapest of each name',
      examples: ['dragon unique:cards'],
    },
    { prints: { unique: 'prints' }, cards: { unique: 'names' }, names: { unique: 'names' } },
  ),
  option(
    {
      names: ['include'],
      meaning: 'Accepted for Scryfall’s sake. Tokens are always included',
      examples: ['dragon include:extras'],
    },
    { extras: {} },
  ),
  ...FACT_KEYWORDS,
];

/** Scryfall's keywords that need data which Cardsift does not have. */
export const UNSUPPORTED_KEYWORDS =
  `otag oracletag function atag arttag art in block b prefer cube watermark wm new
  devotion date prints sets illustrations has tix`.split(/\s+/);

const BY_NAME = new Map(
  KEYWORDS.flatMap((keyword) => keyword.names.map((name) => [name, keyword])),
);

export function findKeyword(name: string): Keyword | undefined {
  return BY_NAME.get(name.toLowerCase());
}
