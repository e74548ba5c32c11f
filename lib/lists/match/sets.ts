import { LRUCache } from 'lru-cache';
import type { Vocabulary } from '@/lib/catalogue';
import { KNOWN_GAMES } from '@/lib/games';
import { printedCode, withoutSetPrefix } from '@/lib/games/set-names';
import { keyOf, wordsOf } from '@/lib/query/fold';

/** The sets that match the set names or codes on a line. */
export interface NamedSets {
  /** Slugs. Empty if the catalogue knows no such set. */
  slugs: ReadonlySet<string>;
  /** Only some words of the set name matched. */
  isLoose: boolean;
  /** The label names a token set. TCGplayer keeps tokens in the parent set. */
  isToken: boolean;
  /** TCGplayer has the number without its last letter: `40` for `40s`. */
  dropsSuffix?: boolean;
}

const CODE_ALIASES = new Map(KNOWN_GAMES.flatMap(({ setCodes = {} }) => Object.entries(setCodes)));

const MOST_SET_WORDS = 7;
const FILLER = /^(?:the|of|and|edition|limited|series|set|core|universes|beyond)$/;

const significantWords = (name: string): string[] =>
  wordsOf(name)
    .filter((word) => !FILLER.test(word))
    .map((word) => word.replace(/s$/, ''));

/** From the fourth on, Magic's editions are written both ways: `Tenth` and `10th`. */
const ORDINALS = ['fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

/** `AFR&` is not `AFR`, `SM1+` is not `SM1`, and `Ruby & Sapphire` is `Ruby and Sapphire`. */
const setKey = (label: string): string =>
  keyOf(label.replaceAll('&', ' and ').replaceAll('+', ' plus '))
    .replace(/^0+(?=\d+$)/, '')
    .replace(/^(\d+)th(?=edition$)/, (all, number: string) => ORDINALS[Number(number) - 4] ?? all);

const GAME_PREFIX =
  /^(?:pok[eé]mon|magic|yu-?gi-?oh!?|one piece|(?:disney )?lorcana|digimon|riftbound|flesh and blood):? /i;

/** `Pokemon Jungle`, `SWSH07: Evolving Skies` and `Base Set (1st Edition & Shadowless)`, with less. */
function plainer(label: string): string {
  return withoutSetPrefix(label.replace(GAME_PREFIX, ''))
    .replace(/(?<=\()(?:(?:1st|first) edition|unlimited)(?: & )?/i, '')
    .replace(/ ?\(\)$/, '');
}

const SET_NUMBERS = new Map(
  KNOWN_GAMES.flatMap(({ id, numberedSets = [] }) =>
    numberedSets.map((name, at) => [`${id} ${setKey(name)}`, String(at + 1)]),
  ),
);

function add(index: Map<string, string[]>, key: string, slug: string): void {
  if (key && !index.get(key)?.includes(slug)) index.set(key, [...(index.get(key) ?? []), slug]);
}

/** Finds sets by what other programs call them. */
export class SetFinder {
  private readonly byName = new Map<string, string[]>();
  private readonly byCode = new Map<string, string[]>();
  private readonly wordings = new Set<string>();
  /** For each word, the sets that have it in a name, with that name's words. */
  private readonly byWord = new Map<string, { slug: string; words: string[] }[]>();
  private readonly found = new LRUCache<string, NamedSets>({ max: 5000 });
  private static readonly built = new WeakMap<Vocabulary['values'], SetFinder>();

  static of(vocabulary: Vocabulary): SetFinder {
    const finder = SetFinder.built.get(vocabulary.values) ?? new SetFinder(vocabulary);
    SetFinder.built.set(vocabulary.values, finder);
    return finder;
  }

  private constructor(vocabulary: Vocabulary) {
    for (const named of vocabulary.values.set.values()) {
      const { value: slug, label, code, formerNames = [], otherNames } = named;
      this.learn(slug, label, code ?? null);
      for (const alias of formerNames) this.learn(slug, alias.name, alias.code);
      for (const name of otherNames?.names ?? []) this.learn(slug, name, null);
      for (const each of otherNames?.codes ?? []) this.learnCode(slug, each);
      const number = SET_NUMBERS.get(`${vocabulary.sets.get(slug)?.game} ${setKey(label)}`);
      if (number) this.learnCode(slug, number);
    }
  }

  private learnCode(slug: string, code: string): void {
    for (const each of [code, printedCode(code)]) add(this.byCode, setKey(each), slug);
  }

  private learn(slug: string, label: string, code: string | null): void {
    const name = code ? label.replace(` (${code})`, '') : label;
    for (const key of [setKey(label), setKey(name)]) add(this.byName, key, slug);
    this.learnCode(slug, code ?? '');
    const words = significantWords(name);
    this.wordings.add(words.join(' '));
    for (const word of new Set(words)) {
      this.byWord.set(word, [...(this.byWord.get(word) ?? []), { slug, words }]);
    }
  }

  find(labels: readonly string[], number: string | null): NamedSets {
    const suffix = /^\d+([sp])$/i.exec(number ?? '')?.[1]?.toLowerCase() ?? '';
    const key = `${labels.join('\n')}\n${suffix}`;
    const sets = this.found.get(key) ?? this.search(labels, suffix);
    this.found.set(key, sets);
    return sets;
  }

  knows(label: string): boolean {
    const { slugs, isLoose } = this.find([label], null);
    return slugs.size > 0 && !isLoose;
  }

  /** Every way to split a text such as `Charizard Base Set 2` into a name and a known set. */
  splitsOf(text: string): [name: string, set: string][] {
    const words = text.split(/[\s,;]+/);
    const splits: [string, string][] = [];
    for (
      let at = words.length - 1, wording = '';
      at > 0 && at >= words.length - MOST_SET_WORDS;
      at--
    ) {
      wording = [...significantWords(words[at] ?? ''), wording].join(' ').trim();
      if (wording && this.wordings.has(wording))
        splits.push([words.slice(0, at).join(' '), words.slice(at).join(' ')]);
    }
    return splits;
  }

  private search(labels: readonly string[], suffix: string): NamedSets {
    const names = labels.map((label) => label.replace(/^extras:|\stokens$/i, ''));
    const isToken = names.some((name, at) => name !== labels[at]);
    const keys = names.map(setKey);
    const coded = (code: string): string[] => [
      ...(this.byCode.get(code) ?? []),
      ...(this.byCode.get(CODE_ALIASES.get(code) ?? '') ?? []),
    ];
    const unprefixed = (prefix: string): string[] =>
      keys.filter((key) => key.length === 4 && key.startsWith(prefix)).map((key) => key.slice(1));

    // Scryfall files a prerelease card as `PDMU 40s`, and one from a promo pack as `PDMU 40p`.
    const promos = unprefixed('p').flatMap((code) =>
      suffix ? coded(suffix === 's' ? 'pre' : `pp${code}`) : [],
    );
    // A name outranks a code in another column, since Deckbox has codes of its own.
    const byName = keys.flatMap((key) => this.byName.get(key) ?? []);
    const exact =
      byName.length > 0 && labels.length > 1 ? byName : [...byName, ...keys.flatMap(coded)];
    const tokens = unprefixed('t').flatMap(coded);
    const sure = { isLoose: false, isToken };
    if (promos.length > 0) return { ...sure, slugs: new Set(promos), dropsSuffix: true };
    if (exact.length > 0) return { ...sure, slugs: new Set(exact) };
    if (tokens.length > 0) return { ...sure, slugs: new Set(tokens), isToken: true };
    const plain = labels.map(plainer);
    if (plain.some((label, at) => label !== labels[at])) return this.search(plain, suffix);
    return this.searchWords(names, isToken);
  }

  /** `Limited Edition Alpha` is `Alpha Edition`, and `The List` may be `The List Reprints`. */
  private searchWords(names: readonly string[], isToken: boolean): NamedSets {
    const containing = names
      .map(significantWords)
      .flatMap((words) =>
        (this.byWord.get(words[0] ?? '') ?? []).flatMap(({ slug, words: setWords }) =>
          words.every((word) => setWords.includes(word))
            ? [{ slug, extra: setWords.length - words.length }]
            : [],
        ),
      );
    const same = containing.filter(({ extra }) => extra <= 0);
    const slugs = new Set((same.length > 0 ? same : containing).map(({ slug }) => slug));
    return { slugs, isLoose: same.length === 0, isToken };
  }
}
