// Finds a set by what a column calls it, or by a code that stands before a number.
import { memoize } from '@/lib/format/memoize';
import { withoutSetPrefix } from '@/lib/games/set-names';
import { wordsOf } from '@/lib/query/fold';
import { valuesCalledExactly, type Labels } from './phrases';

export interface NamedSets {
  /** Slugs. Empty if the catalogue knows no such set. */
  exact: readonly string[];
  /** Sets that have its words among others, or share its code: a gallery has its parent's. */
  loose: readonly string[];
  /** The label names a set of tokens. TCGplayer keeps those in the parent set. */
  isToken: boolean;
  /** TCGplayer has the number without its last letter: `40` for `40s`. */
  dropsSuffix: boolean;
}

/** `texts` are a name, a code or both. `suffix` is the letter that ends the card's number, if any. */
export type SetFinder = (texts: readonly string[], suffix?: string) => NamedSets;

type SetWords = [slug: string, words: readonly string[]];

const UNTELLING = /^(?:the|of|and|edition|limited|series|set|core|cards?|universes|beyond)$/;

/** The words that tell a set from others, without a plural's s. */
export const wordsOfSet = memoize((name: string): string[] =>
  wordsOf(name).flatMap((word) => (UNTELLING.test(word) ? [] : word.replace(/(?<=..)s$/, ''))),
);

const GAME_PREFIX =
  /^(?:pok[eé]mon|magic|yu-?gi-?oh!?|one piece|(?:disney )?lorcana|digimon|riftbound|flesh and blood):? /i;
const TOKENS = /^extras:|\stokens$/i;

/** `Pokemon Jungle`, `SWSH07: Evolving Skies` and `Base Set (1st Edition & Shadowless)`, with less. */
function plainer(text: string): string {
  return withoutSetPrefix(text.replace(GAME_PREFIX, ''))
    .replace(TOKENS, '')
    .replace(/(?<=\()(?:(?:1st|first) edition|unlimited)(?: & )?/i, '');
}

function findSets(
  labels: Labels,
  sets: readonly SetWords[],
  suffix: string,
  texts: readonly string[],
): NamedSets {
  const called = (text: string): string[] => valuesCalledExactly('set', text, labels);
  const firstFound = (lists: string[][]): string[] => lists.find(({ length }) => length > 0) ?? [];
  // Scryfall puts a letter before the code of a set's tokens and promos, and Cardmarket before its extras.
  const after = (letter: string): string[] =>
    texts.flatMap((text) =>
      text.length === 4 && text.toLowerCase().startsWith(letter) ? text.slice(1) : [],
    );
  // A prerelease card is `PDMU 40s`, and one from a promo pack `PDMU 40p`.
  const promos = suffix
    ? after('p').flatMap((code) => called(suffix === 's' ? 'PRE' : `PP${code}`))
    : [];
  // A name outranks a code in another column, since Deckbox has codes of its own.
  const byLength = texts.toSorted((a, b) => b.length - a.length);
  const named = firstFound(byLength.flatMap((text) => [called(text), called(plainer(text))]));
  const tokens = named.length > 0 ? [] : after('t').flatMap(called);

  const [inAnotherOrder, loose]: [string[], string[]] = [[], []];
  for (const words of texts
    .map(plainer)
    .map(wordsOfSet)
    .filter(({ length }) => length > 0)) {
    for (const [value, own] of sets) {
      if (!words.every((word) => own.includes(word))) continue;
      loose.push(value);
      if (own.length <= words.length) inAnotherOrder.push(value);
    }
  }
  return {
    exact: firstFound([promos, named, tokens, after('x').flatMap(called), inAnotherOrder]),
    loose: [...loose, ...texts.flatMap((text) => valuesCalledExactly('set', text, labels, true))],
    isToken: tokens.length > 0 || texts.some((text) => TOKENS.test(text)),
    dropsSuffix: promos.length > 0,
  };
}

/** A list names the same few sets again and again, so the finder remembers its answers. */
export function setFinder(labels: Labels): SetFinder {
  let sets: SetWords[] | undefined;
  const find = memoize((key: string) => {
    sets ??= Array.from(labels.set.values(), ({ value, label }) => [value, wordsOfSet(label)]);
    const [suffix = '', ...texts] = key.split('\n');
    return findSets(labels, sets, suffix, texts);
  });
  return (texts, suffix = '') => find([suffix, ...texts].join('\n'));
}
