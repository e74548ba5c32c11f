// Which of a fact's stored values a term asks for, with the meanings that Scryfall gives them.
import { memoize } from '@/lib/format/memoize';
import { COLOR_NICKNAMES, MAGIC_COLORS } from '@/lib/games/magic-colors';
import { fold, keyOf } from '@/lib/query/fold';
import { STAT_NAMES } from '@/types/facts';
import type { FactTerm, Operator } from '@/types/query';
import { plainCase, statNumber } from './values';

type Test = (stored: string) => boolean;

/** Compares two things that may each hold what the other lacks, as sets of colours do. */
function compareParts(operator: Operator, hasAll: boolean, hasNoMore: boolean): boolean {
  const isEqual = hasAll && hasNoMore;
  const results = {
    ':': hasAll,
    '>=': hasAll,
    '>': hasAll && !isEqual,
    '=': isEqual,
    '!=': !isEqual,
    '<=': hasNoMore,
    '<': hasNoMore && !isEqual,
  };
  return results[operator];
}

export function compareNumbers(operator: Operator, a: number, b: number): boolean {
  return compareParts(operator === ':' ? '=' : operator, a >= b, a <= b);
}

/** The sets of colours that a value may mean. `chaos` is four of Magic's, and one of Riftbound's. */
function colorSetsIn(value: string): string[][] {
  const letters = COLOR_NICKNAMES.get(value) ?? (/^[wubrgc]+$/.test(value) ? value : '');
  const magic = [...new Set(letters)].map((letter) => fold(MAGIC_COLORS[letter] ?? ''));
  return letters === value ? [magic] : [[value], ...(letters ? [magic] : [])];
}

function colorTest({ fact, operator, value: typed }: FactTerm): Test {
  const value = fold(typed).replace('colour', 'color');
  const colorsOf = (stored: string): string[] => stored.split(',').filter(Boolean);
  if (/^\d$/.test(value))
    return (stored) => compareNumbers(operator, colorsOf(stored).length, Number(value));
  if (/^m(?:ulti(?:color(?:ed)?)?)?$/.test(value)) {
    return (stored) => colorsOf(stored).length > 1 !== (operator === '!=' || operator === '<');
  }
  const tests = colorSetsIn(value).map((named): Test => {
    // Colourless is a kind of mana to produce, and a Pokémon's type. Otherwise it is having no colour.
    const wanted = fact === 'produces' ? named : named.filter((color) => color !== 'colorless');
    const fallback = fact === 'identity' ? '<=' : wanted.length > 0 ? '>=' : '=';
    return (stored) => {
      const held = colorsOf(stored).filter((color) => fact === 'produces' || color !== 'colorless');
      const [hasAll, hasNoMore] = [
        wanted.every((each) => held.includes(each)),
        held.every((each) => wanted.includes(each)),
      ];
      return compareParts(operator === ':' ? fallback : operator, hasAll, hasNoMore);
    };
  });
  return (stored) => tests[operator === '!=' ? 'every' : 'some']((test) => test(stored));
}

/** How many of each symbol a cost has. Generic mana is an amount under ''. Null if it is no cost. */
export function manaIn(cost: string): Map<string, number> | null {
  const symbols = cost.toLowerCase().match(/\{[^{}]+\}|\d+|[wubrgcxyzs]/g) ?? [];
  if (symbols.join('').length !== cost.length) return null;
  const counts = new Map<string, number>();
  for (const symbol of symbols.map((each) => each.replace(/[{}]/g, ''))) {
    const [key, count] = /^\d+$/.test(symbol)
      ? ['', Number(symbol)]
      : [symbol.split('/').sort().join('/'), 1];
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  return counts;
}

function manaTest({ operator, value }: FactTerm): Test {
  const wanted = manaIn(value) ?? new Map<string, number>();
  const covers = (a: typeof wanted, b: typeof wanted): boolean =>
    [...b].every(([symbol, count]) => (a.get(symbol) ?? 0) >= count);
  return (stored) => {
    const held = manaIn(stored);
    return held !== null && compareParts(operator, covers(held, wanted), covers(wanted, held));
  };
}

export const wordsOfType = (stored: string): string[] =>
  stored.slice(stored.indexOf(':') + 1).split(/[^\p{L}\p{N}']+/u);

const cachedWordsOfType = memoize(wordsOfType);

/** A value that is itself a type of the game matches as a word, so `t:god` skips a Demigod. */
function matchingTypes(value: string, all: readonly string[]): string[] {
  const wanted = plainCase(value);
  const gameOf = (stored: string): string => stored.slice(0, stored.indexOf(':'));
  const within = all.filter((stored) => stored.includes(wanted, stored.indexOf(':') + 1));
  const asWord = new Set(within.filter((stored) => cachedWordsOfType(stored).includes(wanted)));
  const games = new Set([...asWord].map(gameOf));
  return within.filter((stored) => asWord.has(stored) || !games.has(gameOf(stored)));
}

/** `value` is `power toughness` to compare the two in that order, or the other way round, or a sum. */
function bodyTest({ operator, value }: FactTerm): Test {
  return (stored) => {
    const [power = 0, toughness = 0] = stored.split('/').map(statNumber);
    if (value === 'power toughness') return compareNumbers(operator, power, toughness);
    if (value === 'toughness power') return compareNumbers(operator, toughness, power);
    return compareNumbers(operator, power + toughness, Number(value));
  };
}

function statTest({ operator, value }: FactTerm): Test {
  if (value === 'even' || value === 'odd')
    return (stored) => statNumber(stored) % 2 === Number(value === 'odd');
  if (/^[*x?]$/.test(value))
    return (stored) => stored.toLowerCase().includes(value) !== (operator === '!=');
  return (stored) => compareNumbers(operator, statNumber(stored), Number(value));
}

export function matchingValues(term: FactTerm, all: readonly string[]): string[] {
  const { fact, value } = term;
  if (fact === 'type') return matchingTypes(value, all);
  if (fact === 'color' || fact === 'identity' || fact === 'produces')
    return all.filter(colorTest(term));
  if (fact === 'mana') return all.filter(manaTest(term));
  if (fact === 'body') return all.filter(bodyTest(term));
  if (Object.hasOwn(STAT_NAMES, fact)) return all.filter(statTest(term));
  const key = keyOf(value);
  return all.filter((stored) => stored.replaceAll(' ', '') === key);
}
