import { sql, type RawBuilder } from 'kysely';
import type { Predicate } from '@/lib/catalogue/engine';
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
  const runs = texts.flatMap((text) => runsOf(wordsOf(text)));
  const numbers = texts.flatMap(numbersIn);
  const hasNumber: Predicate = numbers.length
    ? sql`(select ${isIn(sql`number_key`, numbers)} from cards where key = o.card)`
    : sql`false`;
  // In `sol ring alpha`, the name is a run of the words, and the rest matched the set or number.
  const isNamed = isIn(sql`n.key`, runs);

  const tiers: { when: Predicate; longestFirst?: true }[] = [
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
    { when: either((text) => sql`n.base_key = ${keyOf(text)}`) },
    { when: either((text) => sql`n.folded like ${`${fold(text)} %`}`) },
    { when: either((text) => sql`n.key like ${`${keyOf(text)}%`}`) },
    { when: either((text) => allOf(wordsOf(text).map((word) => sql`n.key like ${`%${word}%`}`))) },
    { when: hasNumber },
    { when: isNamed, longestFirst: true },
    { when: isIn(sql`n.base_key`, runs) },
  ];
  const cases = tiers.map(({ when, longestFirst }, at) => {
    // Of two names that are both among the words, the longer explains more of them.
    const credit = longestFirst ? sql` - length(n.key)` : sql``;
    return sql`when ${when} then ${sql.lit(at * TIER_WIDTH)}${credit}`;
  });
  return sql`case ${sql.join(cases, sql` `)} else ${sql.lit(tiers.length * TIER_WIDTH)} end`;
}

/**
 * For a search of plain words, their key: names that start with it all match, and rank first. Null
 * for any other search.
 */
export function topRankedPrefix({ query, sort }: Selection): string | null {
  const [text, ...others] = conjuncts(query).filter(isText);
  const isOneRun = sort === 'relevance' && text?.type === 'words' && others.length === 0;
  // A number would also rank cards whose names do not start so.
  return isOneRun && matchesAsStart(text.text) ? keyOf(text.text) : null;
}
