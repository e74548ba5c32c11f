// Every phrase that means something in this catalogue: from the tables, and from its own labels.
import { cached } from '@/lib/format/cached';
import type { Vocabulary } from '@/lib/catalogue';
import { groupBy } from '@/lib/format/group-by';
import { memoize } from '@/lib/format/memoize';
import { NICKNAMES } from '@/lib/games/nicknames';
import { TREATMENT_ROWS } from '@/lib/games/treatments';
import { FILLER_WORDS, NOT_THE_CARD, TOO_COMMON, TYPE_WORDS } from '@/lib/games/words';
import { fold } from '@/lib/query/fold';
import { hasDigit } from '@/lib/query/numbers';
import { CONDITION_SPELLINGS, FINISH_SPELLINGS, LANGUAGE_SPELLINGS } from '@/lib/query/spellings';
import { otherNamesOf, type Named } from '@/lib/query/values';
import { CONDITION_NAMES } from '@/types/card';
import { TREATMENTS } from '@/types/game';
import type { Clue, FacetMeaning, Meaning, Word } from '@/types/identify';
import { keysOf, type ShelfFacet } from '@/types/search';
import { readPrinting } from './variants';
import { clueOf } from './words';

export type Labels = Vocabulary['values'];

interface How {
  isWeak?: boolean;
  /** A code is one word: `ex 6` is no `EX6`. */
  isCode?: boolean;
  /** It counts only in a column of its own, or marked: `R` is a rarity only there, and `*F*` a foil. */
  needsPlace?: boolean;
}
type Phrase = How & { spelling: string; meaning: Meaning };

/** `Sun & Moon`, `Sun and Moon` and `sun moon` are one key, and so are `001` and `1`. `SM1+` is not `SM1`. */
const phraseKey = memoize((text: string) =>
  fold(text.replace(/(?<=\w)[&+]$/, ' plus')).replace(/\band\b| |^0+(?=\d+$)/g, ''),
);

function valuesOf(
  type: ShelfFacet,
  named: readonly Named[],
  label = named[0]?.label ?? '',
): FacetMeaning {
  return { type, values: named.map(({ value }) => value), label };
}

function phrases(spellings: string, meaning: Meaning, how: How = {}): Phrase[] {
  return spellings.split(',').map((spelling) => ({ spelling, meaning, ...how }));
}

/** One phrase for each spelling, which stands for all the values that have it. */
function grouped(
  facet: ShelfFacet,
  labels: Labels,
  spellingsOf: (named: Named) => readonly string[],
  { isShared, ...how }: How & Pick<FacetMeaning, 'isShared'> = {},
): Phrase[] {
  const pairs = [...labels[facet].values()].flatMap((named) =>
    spellingsOf(named).map((spelling) => ({ spelling, named })),
  );
  return [...groupBy(pairs, ({ spelling }) => phraseKey(spelling)).values()].map((same) => {
    const [members, spelling = ''] = [
      [...new Set(same.map(({ named }) => named))],
      same[0]?.spelling,
    ];
    const label = members.length === 1 || facet === 'rarity' ? undefined : spelling;
    return { spelling, meaning: { ...valuesOf(facet, members, label), isShared }, ...how };
  });
}

const TYPES = TYPE_WORDS.split(/,\s+/);

const FINISH_TESTS = new Map([
  ['normal', /^(?!.*(?:foil|holo|etched))/],
  ['foil', /foil|holo|etched/],
  ['holofoil', /^(?!.*reverse).*(?:foil|holo)/],
]);

function variants(labels: Labels): Phrase[] {
  const printings = [...labels.printing.values()];
  const phrase = (spelling: string, meaning: Meaning): Phrase => ({
    spelling,
    meaning,
    needsPlace: TOO_COMMON.test(spelling),
  });
  function finishOf(finish: string): Meaning {
    const fits = (label: string): boolean =>
      FINISH_TESTS.get(finish)?.test(label) ?? ` ${label} `.includes(` ${finish} `);
    const label = finish === 'normal' ? 'Not foil' : finish.replace(/^./, (c) => c.toUpperCase());
    const named = printings.filter((each) => fits(fold(each.label)));
    return { ...valuesOf('printing', named, label), variant: readPrinting(finish) };
  }
  // `1st Edition Holofoil` is two clues, so that a card may have just one of them.
  const finishes = printings
    .map(({ label }) => fold(label))
    .filter((each) => !/edition|unlimited/.test(each));
  return [
    ...Array.from(FINISH_SPELLINGS, ([spelling, finish]) => phrase(spelling, finishOf(finish))),
    ...finishes.map((finish) => phrase(finish, finishOf(finish))),
    ...Array.from(CONDITION_SPELLINGS, ([spelling, condition]) => {
      const named = [{ value: condition, label: CONDITION_NAMES[condition] }];
      const meaning = valuesOf(condition === 'sealed' ? 'kind' : 'condition', named);
      return phrase(spelling, { ...meaning, variant: { condition } });
    }),
    ...Array.from(LANGUAGE_SPELLINGS, ([spelling, language]) => {
      const named = [...labels.language.values()].filter(({ label }) => label === language);
      return phrase(spelling, { ...valuesOf('language', named, language), variant: { language } });
    }),
  ];
}

function rarities(labels: Labels): Phrase[] {
  const names = (named: Named): string[] =>
    named.label === 'None' ? [] : [named.label, ...otherNamesOf('rarity', named)];
  const inFull = (named: Named): string[] =>
    names(named).filter((name, at) => at === 0 || /\brare\b/.test(name));
  const short = (named: Named): string[] =>
    names(named).map((name) => fold(name).replace(/ rare$|^rare /, ''));
  const all = [
    ...grouped('rarity', labels, inFull),
    ...grouped('rarity', labels, short, { isWeak: true }),
  ];
  // Flesh and Blood has the rarity Basic, which is printed on most Pokémon.
  return all.map((phrase) =>
    TYPES.includes(fold(phrase.spelling)) ? { ...phrase, needsPlace: true } : phrase,
  );
}

function sets(labels: Labels): Phrase[] {
  const names = (set: Named): string[] => [
    set.label,
    ...(set.formerNames ?? []).map(({ name }) => name),
    ...(set.otherNames?.names ?? []),
  ];
  const codes = (set: Named): string[] => [
    ...[set, ...(set.formerNames ?? [])].flatMap(({ code }) => code ?? []),
    ...(set.otherNames?.codes ?? []),
  ];
  const isWeak = true;
  return [
    ...grouped('set', labels, names, { isWeak }),
    ...grouped('set', labels, codes, { isWeak, isCode: true }),
    ...grouped('set', labels, (set) => set.otherNames?.shared ?? [], { isWeak, isShared: true }),
    ...grouped('set', labels, (set) => set.otherNames?.listCodes ?? [], { needsPlace: true }),
  ];
}

const FROM_TABLES: readonly Phrase[] = [
  ...Object.entries(NICKNAMES).flatMap(([by, words]) => phrases(words, { type: 'synonym', by })),
  ...TREATMENTS.flatMap((treatment) => {
    // Other treatments are words of their cards' names, so a search tries them as such first.
    const isWeak = treatment !== 'alternate-art' && treatment !== 'full-art';
    return phrases(TREATMENT_ROWS[treatment].words, { type: 'treatment', treatment }, { isWeak });
  }),
  ...phrases(FILLER_WORDS, { type: 'filler' }),
];

/** These give way to a label of the catalogue that has the same words. */
const LAST_MEANINGS: readonly Phrase[] = [
  ...TYPES.flatMap((value) => {
    const fact = /^(?:basic|stage)/.test(value) ? 'stage' : 'type';
    return phrases(value, { type: 'fact', fact, value, label: `Type: ${value}` }, { isWeak: true });
  }),
  ...keysOf(NOT_THE_CARD).flatMap((kind) =>
    phrases(NOT_THE_CARD[kind], { type: 'not-the-card', kind }),
  ),
];

interface PhraseBook {
  /** The likeliest meaning first. */
  byKey: ReadonlyMap<string, readonly Phrase[]>;
  /** The start of every key, so that the search for a phrase can stop early. */
  starts: ReadonlySet<string>;
}

const bookOf = cached((labels: Labels): PhraseBook => {
  const games = grouped('game', labels, (game) => [
    game.value,
    game.label,
    ...otherNamesOf('game', game),
  ]);
  const all = [FROM_TABLES, games, variants(labels), rarities(labels), sets(labels), LAST_MEANINGS];
  const byKey = groupBy(all.flat(), ({ spelling }) => phraseKey(spelling));
  byKey.delete('');
  const starts = [...byKey.keys()].flatMap((key) => Array.from(key, (_, at) => key.slice(0, at)));
  return { byKey, starts: new Set(starts) };
});

/** Every way to read any run of the words as a phrase. They may overlap. */
export function findPhrases(words: readonly Word[], labels: Labels): Clue[] {
  const { byKey, starts } = bookOf(labels);
  const clues: Clue[] = [];
  for (const [first, { key: opening }] of words.entries()) {
    if (opening === '' || opening === 'and') continue;
    for (let last = first, key = ''; last < words.length && starts.has(key); last++) {
      const { text = '', key: next = '' } = words[last] ?? {};
      if (next === 'and') continue;
      // An amount or a fraction has digits that could pass for a set such as 151.
      if (/[$€£¥/]|# ?\d/.test(text)) break;
      key += next;
      for (const { meaning, isWeak, isCode, needsPlace = key.length === 1 } of byKey.get(key) ??
        []) {
        // `SHF:SV` and `OP11 RE` are codes in two words.
        const isSplit =
          isCode &&
          last > first &&
          !/^[A-Z]{2}/.test(text) &&
          !(hasDigit(opening) && !hasDigit(next));
        if (!isSplit && (!needsPlace || (text.startsWith('*') && 'variant' in meaning)))
          clues.push(clueOf(words.slice(first, last + 1), meaning, isWeak));
      }
    }
  }
  return clues;
}

/** The values of a facet that are called just so, or with `isShared`, that have the text in common. */
export function valuesCalledExactly(
  facet: ShelfFacet,
  text: string,
  labels: Labels,
  isShared = false,
): string[] {
  return (bookOf(labels).byKey.get(phraseKey(text)) ?? []).flatMap(({ meaning }) =>
    meaning.type === facet && !!meaning.isShared === isShared ? meaning.values : [],
  );
}

/** Whether the words are how a finish, a grade or the like begins, and not yet all of it. */
export function isHalfTypedPhrase(words: readonly Word[], labels: Labels): boolean {
  const [key, { byKey, starts }] = [words.map((word) => word.key).join(''), bookOf(labels)];
  if (byKey.has(key) || !starts.has(key)) return false;
  return [...byKey].some(
    ([phrase, [first]]) =>
      phrase.startsWith(key) && !first?.isWeak && first?.meaning.type !== 'synonym',
  );
}
