// Every phrase that means something in this catalogue: from the tables, and from its own labels.
import { memoize } from '@/lib/format/memoize';
import { knownGame } from '@/lib/games';
import { NICKNAMES } from '@/lib/games/nicknames';
import { printedCode } from '@/lib/games/set-names';
import {
  ART_WORDS,
  FILLER_WORDS,
  NO_CARD_WORDS,
  RARITY_WORDS,
  TOO_COMMON,
} from '@/lib/games/words';
import { fold, wordsOf } from '@/lib/query/fold';
import type { Named } from '@/lib/query/values';
import { CONDITION_NAMES } from '@/types/card';
import type { Clue, Meaning } from '@/types/query';
import type { FacetKey, ShelfFacet } from '@/types/search';
import { CONDITION_SPELLINGS, FINISH_SPELLINGS, LANGUAGE_SPELLINGS } from './words';

export interface Phrase extends Pick<Clue, 'meaning' | 'isWeak'> {
  /** A code is one word: `ex 6` is no `EX6`. */
  isCode?: boolean;
}

/** By key, the likeliest meaning first. */
export type Phrases = ReadonlyMap<string, readonly Phrase[]>;
export type Labels = Record<FacetKey, ReadonlyMap<string, Named>>;
type Entry = [spelling: string, phrase: Phrase];

/** `Sun & Moon`, `Sun and Moon` and `sun moon` are one key. */
const phraseKey = memoize((text: string) => fold(text).replace(/\band\b| /g, ''));

function filter(
  facet: ShelfFacet,
  named: readonly Named[],
  label = named[0]?.label ?? '',
): Meaning {
  return { type: 'filter', facet, values: named.map(({ value }) => value), label };
}

function strong(spellings: readonly string[], meaning: Meaning): Entry[] {
  return spellings.map((spelling) => [spelling, { meaning, isWeak: false }]);
}

/** One entry for each spelling, which stands for all the values that have it. */
function grouped(
  facet: ShelfFacet,
  all: readonly Named[],
  spellingsOf: (named: Named) => readonly string[],
  how: Omit<Phrase, 'meaning'>,
): Entry[] {
  const groups = new Map<string, { spelling: string; members: Named[] }>();
  for (const named of all) {
    for (const spelling of spellingsOf(named)) {
      const group = groups.get(phraseKey(spelling)) ?? { spelling, members: [] };
      if (!group.members.includes(named)) group.members.push(named);
      groups.set(phraseKey(spelling), group);
    }
  }
  return [...groups.values()].map(({ spelling, members }) => {
    const isOneThing = members.length === 1 || facet === 'rarity';
    return [
      spelling,
      { ...how, meaning: filter(facet, members, isOneThing ? undefined : spelling) },
    ];
  });
}

const FINISH_TESTS: Partial<Record<string, RegExp>> = {
  normal: /^(?!.*(?:foil|holo|etched))/,
  foil: /foil|holo|etched/,
  holofoil: /^(?!.*reverse).*(?:foil|holo)/,
};

function finishes(printings: readonly Named[]): Entry[] {
  const meaningOf = (finish: string): Meaning => {
    const fits = (label: string): boolean =>
      FINISH_TESTS[finish]?.test(label) ?? ` ${label} `.includes(` ${finish} `);
    const label = finish === 'normal' ? 'Not foil' : finish.replace(/^./, (c) => c.toUpperCase());
    const named = printings.filter((each) => fits(fold(each.label)));
    return filter('printing', named, label);
  };
  const fromLabels = printings.map(({ label }) => [label, fold(label)] as const);
  return [
    ...[...FINISH_SPELLINGS].flatMap(([spelling, finish]) => strong([spelling], meaningOf(finish))),
    // `1st Edition Holofoil` is two clues, so that a card may have just one of them.
    ...fromLabels
      .filter(([, finish]) => !/edition|unlimited/.test(finish))
      .flatMap(([label, finish]) => strong([label], meaningOf(finish))),
  ];
}

function rarities(all: readonly Named[]): Entry[] {
  const real = all.filter(({ label }) => label !== 'None');
  const withoutRare = (label: string): string[] => wordsOf(label).filter((word) => word !== 'rare');
  // One source writes `Rare Secret`, another `Secret Rare`.
  const inFull = ({ label }: Named): string[] =>
    /\bRare\b/.test(label) ? [label, `${withoutRare(label).join(' ')} rare`] : [label];
  const short = ({ label }: Named): string[] => {
    const initials = wordsOf(label).map((word) => word[0]);
    return [
      withoutRare(label).join(' '),
      initials.length > 2 ? initials.join('') : '',
      ...inFull({ value: '', label }).flatMap((each) => SHORT_RARITIES.get(phraseKey(each)) ?? []),
    ];
  };
  return [
    ...grouped('rarity', real, inFull, { isWeak: false }),
    ...grouped('rarity', real, short, { isWeak: true }),
  ];
}

const SHORT_RARITIES = new Map(
  Object.entries(RARITY_WORDS).map(([label, words]) => [phraseKey(label), words.split(',')]),
);

function sets(all: readonly Named[]): Entry[] {
  const names = ({ label, formerNames = [], otherNames }: Named): string[] => [
    label,
    ...formerNames.map(({ name }) => name),
    ...(otherNames?.names ?? []),
  ];
  const codes = ({ code, formerNames = [], otherNames }: Named): string[] =>
    [code, ...formerNames.map((each) => each.code), ...(otherNames?.codes ?? [])].flatMap((each) =>
      each ? [each, printedCode(each)] : [],
    );
  return [
    ...grouped('set', all, names, { isWeak: true }),
    ...grouped('set', all, (set) => set.otherNames?.series ?? [], { isWeak: true }),
    ...grouped('set', all, codes, { isWeak: true, isCode: true }),
  ];
}

function entriesOf(labels: Labels): Entry[] {
  const all = (facet: ShelfFacet): Named[] => [...labels[facet].values()];
  const gameNames = ({ value, label }: Named): string[] => [
    value,
    label,
    ...(knownGame(value)?.aliases ?? []),
  ];
  const variants = [
    ...finishes(all('printing')),
    ...[...CONDITION_SPELLINGS].flatMap(([spelling, value]) =>
      value === 'sealed'
        ? strong([spelling], filter('kind', [{ value, label: 'Sealed' }]))
        : strong([spelling], filter('condition', [{ value, label: CONDITION_NAMES[value] }])),
    ),
    ...[...LANGUAGE_SPELLINGS].flatMap(([spelling, language]) => {
      const named = all('language').filter(({ label }) => label === language);
      return strong([spelling], filter('language', named, language));
    }),
  ];
  const table = (rows: Record<string, string>, meaningOf: (row: string) => Meaning): Entry[] =>
    Object.entries(rows).flatMap(([row, words]) => strong(words.split(','), meaningOf(row)));
  return [
    ...table(NICKNAMES, (words) => ({ type: 'synonym', words })),
    ...table(ART_WORDS, (label) => ({ type: 'art', label })),
    ...strong(FILLER_WORDS.split(','), { type: 'filler' }),
    ...grouped('game', all('game'), gameNames, { isWeak: false }),
    ...variants.filter(([spelling]) => !TOO_COMMON.test(spelling)),
    ...rarities(all('rarity')),
    ...sets(all('set')),
    ...strong(NO_CARD_WORDS.split(','), { type: 'no-card' }),
  ];
}

const built = new WeakMap<Labels, Phrases>();

export function phrasesOf(labels: Labels): Phrases {
  const held = built.get(labels);
  if (held) return held;
  const phrases = new Map<string, Phrase[]>();
  for (const [spelling, phrase] of entriesOf(labels)) {
    const key = phraseKey(spelling);
    if (key.length > 1) phrases.set(key, [...(phrases.get(key) ?? []), phrase]);
  }
  built.set(labels, phrases);
  return phrases;
}
