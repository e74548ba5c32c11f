import { FACT_KEYWORDS } from '@/lib/query/facts/keywords';
import { CONDITIONS } from '@/types/card';
import { facet, measure, option, unless, type Keyword } from './kinds';
import { readCondition, readPercent, readPrice, readYear, TRAITS } from './values';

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
