import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { wordsOfType } from '@/lib/query/facts/matching';
import { fold, keyOf } from '@/lib/query/fold';
import { findKeyword, KEYWORDS } from '@/lib/query/keywords';
import type { Keyword } from '@/lib/query/keywords/kinds';
import { scan } from '@/lib/query/scan';
import { valuesCalled, valuesStartingWith, type Named } from '@/lib/query/values';
import { knownGame } from '@/lib/games';
import type { Fact } from '@/types/facts';
import type { FacetKey } from '@/types/search';
import type { Suggestion } from '@/types/answer';

const MAX_SUGGESTIONS = 8;
const MAX_SETS = 2;
const MAX_KEYWORDS = 2;

/** The shortest way to write a value after its keyword that means this value alone. */
function spell(facet: FacetKey, named: Named, known: Named[]): string {
  const short = facet === 'game' ? knownGame(named.value)?.aliases[0] : named.code?.toLowerCase();
  const isPlain =
    short && /^[a-z0-9]+$/.test(short) && valuesCalled(facet, short, known).length === 1;
  const text = isPlain ? short : named.label.replaceAll('"', '');
  return /^[\p{L}\p{N}]+$/u.test(text) ? text.toLowerCase() : `"${text}"`;
}

function valuesFor(
  facet: FacetKey,
  typed: string,
  vocabulary: Vocabulary,
  most: number,
): Suggestion[] {
  const known = [...vocabulary.values[facet].values()];
  const exact = new Set(typed ? valuesCalled(facet, typed, known) : []);
  const closeness = ({ value, label }: Named): number =>
    (exact.has(value) ? 0 : 1000) + label.length;
  return valuesStartingWith(facet, typed, known)
    .sort((a, b) => closeness(a) - closeness(b))
    .slice(0, most)
    .map((named) => ({ text: spell(facet, named, known), description: named.label }));
}

function keywordValues({ values }: Keyword, typed: string, vocabulary: Vocabulary): Suggestion[] {
  if (typeof values === 'string') return valuesFor(values, typed, vocabulary, MAX_SUGGESTIONS);
  const fitting = (values ?? []).filter((value) => value.startsWith(typed.toLowerCase()));
  return fitting.map((value) => ({ text: value, description: value }));
}

const SUGGESTED_FACTS: readonly (Fact | undefined)[] = [
  'type',
  'color',
  'keyword',
  'stage',
  'archetype',
  'legal',
  'banned',
  'restricted',
];

/** The words that a fact has in this catalogue, the shortest first. */
async function factValues(catalogue: Catalogue, fact: Fact, typed: string): Promise<Suggestion[]> {
  const stored = await catalogue.valuesOfFact(fact);
  const words = stored.flatMap((value) =>
    fact === 'type' ? wordsOfType(value) : value.split(','),
  );
  return [...new Set(words)]
    .filter((word) => word.length > 1 && word.startsWith(fold(typed)))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
    .map((word) => ({ text: word.includes(' ') ? `"${word}"` : word, description: word }));
}

function keywordsStartingWith(word: string, { facts }: Vocabulary): Suggestion[] {
  return KEYWORDS.filter(
    ({ names, fact }) =>
      (!fact || facts.has(fact)) && word.length >= 2 && names[0].startsWith(word.toLowerCase()),
  ).map(({ names, examples }) => ({
    text: names[0] + (/[:<=>]/.exec(examples[0])?.[0] === ':' ? ':' : '>'),
    description: 'keyword',
  }));
}

const after = (start: string, suggestions: Suggestion[]): Suggestion[] =>
  suggestions.map(({ text, description }) => ({ text: start + text, description }));

/** Completions for a text: names, sets, keywords and their values. From the catalogue alone. */
export async function suggest(catalogue: Catalogue, text: string): Promise<Suggestion[]> {
  const vocabulary = await catalogue.vocabulary();
  const tokens = scan(text);
  const last = tokens.at(-1);
  if (!last) return [];
  const before = text.slice(0, last.start);

  const keyword = last.type === 'keyword' && findKeyword(last.name);
  if (keyword) {
    const start = before + last.name + last.operator;
    const { fact } = keyword;
    const values =
      fact && SUGGESTED_FACTS.includes(fact)
        ? await factValues(catalogue, fact, last.value)
        : keywordValues(keyword, last.value, vocabulary);
    return after(start, values.slice(0, MAX_SUGGESTIONS));
  }
  // The name is what follows the last keyword, since a name may hold any other syntax.
  const start =
    tokens.findLast((token) => token.type === 'keyword' && findKeyword(token.name))?.end ?? 0;
  const [kept, typed] = [start ? `${text.slice(0, start)} ` : '', text.slice(start).trim()];
  const sets = keyOf(typed).length >= 3 ? valuesFor('set', typed, vocabulary, MAX_SETS) : [];
  const others = [
    ...after(`${kept}set:`, sets),
    ...(last.type === 'word'
      ? after(before, keywordsStartingWith(last.raw, vocabulary).slice(0, MAX_KEYWORDS))
      : []),
  ];
  const isExclusion = /(^|\s)-\S/.test(typed);
  const names = isExclusion
    ? []
    : await catalogue.suggestNames(typed, MAX_SUGGESTIONS - others.length);
  return [...names.map((name) => ({ text: kept + name, description: '' })), ...others];
}
