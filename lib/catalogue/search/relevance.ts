import { sql, type RawBuilder } from 'kysely';
import type { Predicate } from '@/lib/catalogue/engine';
import { FAMOUS, keyStartsWith } from '@/lib/catalogue/names';
import { fold, keyOf, runsOf, wordsOf } from '@/lib/query/fold';
import { hasDigit, numberKey } from '@/lib/query/numbers';
import { matchesAsStart } from '@/lib/query/tokens';
import { conjuncts, isText } from '@/lib/query/tree';
import type { Selection } from '@/types/search';
import { allOf, anyOf, type Context } from './conditions';

/** Only this many alternatives of an `or` affect the ranking. The rest still match. */
const MAX_RANKED = 4;
/** Greater than any name's length, which is subtracted within a tier. */
const TIER_WIDTH = 1000;

/** As SQL's `lower` does it in both databases, whatever their locale. */
function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The collector numbers that a text may hold, each of up to four words. */
function numbersIn(text: string): string[] {
  const words = wordsOf(text);
  const spans = words.flatMap((_, at) => [1, 2, 3, 4].map((size) => words.slice(at, at + size)));
  return [...new Set(spans.map((span) => numberKey(span.join(' '))))].filter(hasDigit);
}

/** Conditions that read the text as a name plus a number of two or three words: `Mortify C18-186`. */
function asNameAndNumber(text: string): Predicate[] {
  const words = wordsOf(text);
  return [2, 3].flatMap((size) => {
    const [name, number] = [
      words.slice(0, -size).join(''),
      numberKey(words.slice(-size).join(' ')),
    ];
    if (!name || !hasDigit(number)) return [];
    return [
      sql<boolean>`n.key = ${name} and (select number_key from cards where key = o.card) = ${number}`,
    ];
  });
}

/** A shorter text is more likely the start of a name than a word within one. */
const SHORTEST_WORD = 4;
/** By the letters that ask for them. */
const EXTRAS = { tok: '% token%', ' art': '% art card%', cod: 'code card%' };

/** Whether the name `n` is that of a token, an art card or a code card, and none was asked for. */
function isExtra(texts: readonly string[]): Predicate {
  // A few letters start thousands of names, of which the well-known lead anyway.
  if (texts.every((text) => text.length < SHORTEST_WORD)) return sql`false`;
  const unasked = Object.entries(EXTRAS).filter(
    ([start]) => !texts.some((text) => fold(text).includes(start)),
  );
  return anyOf(unasked.map(([, pattern]) => sql`n.folded like ${pattern}`));
}

function startsWithWords(text: string): Predicate {
  return sql`n.folded like ${`${fold(text)} %`}`;
}

/** `luffy` means Monkey.D.Luffy sooner than Luffy-Tarou, though only that starts so. */
function isFamousWith(text: string): Predicate {
  if (text.length < SHORTEST_WORD) return sql`false`;
  return sql`(n.fame >= ${sql.lit(FAMOUS)} and n.folded || ' ' like ${`% ${fold(text)} %`})`;
}

/**
 * Ranks how well the name `n` matches the search: lower is better. Folded text has no `%` or `_`, so
 * it is safe in a `like` pattern.
 */
export function relevanceTier(
  { isIn }: Context,
  sought: readonly string[],
  typed: string,
): RawBuilder<unknown> {
  const texts = sought.slice(0, MAX_RANKED);
  const either = (test: (text: string) => Predicate): Predicate => anyOf(texts.map(test));
  // People leave out the article of The One Ring.
  const runs = texts.flatMap((text) => runsOf(wordsOf(text))).flatMap((run) => [run, `the${run}`]);
  const numbers = texts.flatMap(numbersIn);
  const hasNumber: Predicate = numbers.length
    ? sql`(select ${isIn(sql`number_key`, numbers)} from cards where key = o.card)`
    : sql`false`;
  // In `sol ring alpha`, the name is a run of the words, and the rest matched the set or number.
  const isNamed = isIn(sql`n.key`, runs);

  const tiers: { when: Predicate; longestFirst?: true; isLast?: true }[] = [
    // Names can differ in case or punctuation alone: "Charizard ex", "Charizard-EX".
    { when: sql`n.name = ${typed}` },
    { when: isIn(sql`n.name`, texts) },
    {
      when: sql`${isIn(sql`n.key`, texts.map(keyOf))} and ${isIn(sql`lower(n.name)`, [typed, ...texts].map(lowerAscii))}`,
    },
    { when: either((text) => sql`n.folded = ${fold(text)}`) },
    { when: either((text) => sql`n.key = ${keyOf(text)}`) },
    // `Mortify C18-186` is the card with that very number, before number 186 of the set C18.
    { when: anyOf(texts.flatMap(asNameAndNumber)), longestFirst: true },
    { when: sql`${isNamed} and ${hasNumber}`, longestFirst: true },
    { when: isExtra(texts), isLast: true },
    { when: either((text) => sql`n.base_key = ${keyOf(text)}`) },
    { when: either((text) => anyOf([startsWithWords(text), isFamousWith(text)])) },
    { when: either((text) => sql`n.key like ${`${keyOf(text)}%`}`) },
    { when: either((text) => allOf(wordsOf(text).map((word) => sql`n.key like ${`%${word}%`}`))) },
    { when: hasNumber },
    { when: isNamed, longestFirst: true },
    { when: isIn(sql`n.base_key`, runs) },
    // In `mew 151`, both words fit every card of the set 151, whose code is MEW.
    { when: either((text) => startsWithWords(wordsOf(text)[0] ?? '')) },
  ];
  const cases = tiers.map(({ when, longestFirst, isLast }, at) => {
    // Of two names that are both among the words, the longer explains more of them.
    const credit = longestFirst ? sql` - length(n.key)` : sql``;
    return sql`when ${when} then ${sql.lit((isLast ? tiers.length + 1 : at) * TIER_WIDTH)}${credit}`;
  });
  return sql`case ${sql.join(cases, sql` `)} else ${sql.lit(tiers.length * TIER_WIDTH)} end`;
}

/**
 * For a search of plain words, the ids of names that all match it and rank before every other. Null
 * for any other search.
 */
export function topRankedNames({
  query,
  sort,
  names,
  preferred,
  byStat,
}: Selection): RawBuilder<unknown> | null {
  const [term, ...others] = conjuncts(query).filter(isText);
  if (
    sort !== 'relevance' ||
    names ||
    byStat ||
    preferred?.length ||
    term?.type !== 'words' ||
    others.length > 0
  )
    return null;
  const { text } = term;
  // A number would also rank cards whose names do not start so.
  if (!matchesAsStart(text)) return null;
  const key = keyOf(text);
  const starting = sql`select id from names as n where ${keyStartsWith(key, 'n')}`;
  if (text.length < SHORTEST_WORD) return starting;
  return sql`select id from names as n where (n.key = ${key} or not ${isExtra([text])})
    and id in (${starting} union all select id from names as n where ${isFamousWith(text)})`;
}
