// Reads a line's free text with the search's reader, for `1st ed Lugia neo genesis psa 9` or `bewd`.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { parsesBeside } from '@/lib/lists/read/readings';
import { readVariantWords, UNGRADED_PRICE, withVariant } from '@/lib/lists/read/variant-words';
import { chooseClues, findClues, isSet } from '@/lib/query/collector/clues';
import { piecesOf, rewrite } from '@/lib/query/collector/pieces';
import { shortNamesIn, valuesOf } from '@/lib/search/readings';
import type { Entry } from '@/types/list-file';
import type { Clue } from '@/types/query';

type Typed = NonNullable<Entry['typed']>;

const MOST_CLUES = 8;
const VARIANT_FACETS = ['printing', 'condition', 'language', 'kind'];

function entryWith(entry: Entry, { words, besides }: Typed, clues: readonly Clue[]): Entry | null {
  const wordsOf = ({ start, end }: Clue): string => words.slice(start, end);
  const rest = rewrite(
    words,
    clues.map((clue) => ({ ...clue, words: 'words' in clue.meaning ? clue.meaning.words : '' })),
  ).replace(/^[\s,;–-]+|[\s,;–-]+$/g, '');
  const variants = clues
    .filter(({ meaning }) => meaning.type === 'filter' && VARIANT_FACETS.includes(meaning.facet))
    .map((clue) => readVariantWords(wordsOf(clue)) ?? { finish: wordsOf(clue).toLowerCase() });
  const sets = besides.sets.length > 0 ? besides.sets : clues.filter(isSet).map(wordsOf);
  const wanted = variants.reduce(withVariant, besides);
  const [first, ...others] = rest ? parsesBeside(rest, { ...besides, ...wanted, sets }) : [];
  if (!first) return null;

  const has = (type: Clue['meaning']['type']): boolean =>
    clues.some(({ meaning }) => meaning.type === type);
  const rarity = clues.find((clue) => valuesOf([clue], 'rarity').length > 0);
  return {
    ...entry,
    parses: [first, ...others],
    game: valuesOf(clues, 'game')[0] ?? entry.game,
    rarity: rarity ? wordsOf(rarity) : entry.rarity,
    details: clues
      .filter(({ meaning }) => meaning.type === 'art' || meaning.type === 'year')
      .map((clue) => ({ words: wordsOf(clue), meaning: clue.meaning })),
    warnings: [
      ...entry.warnings,
      ...(has('synonym') ? [`Read as “${rest}”.`] : []),
      ...(has('grade') || /\b(?:graded|slab|psa|bgs|cgc)\b/i.test(words) ? [UNGRADED_PRICE] : []),
    ],
  };
}

function cluesIn({ words }: Typed, { values }: Vocabulary): Clue[] {
  // A count that was not read as one must not be passed over as filler.
  const isUsable = ({ meaning, start, end }: Clue): boolean =>
    meaning.type !== 'no-card' && !/^(?:\d+x|x\d+)$/i.test(words.slice(start, end));
  return chooseClues(findClues(piecesOf(words), values).filter(isUsable)).slice(0, MOST_CLUES);
}

/**
 * The line in each further reading. A run of its clues may be a part of the name, as in `Rare Candy
 * holo`, and the reading that leaves the most to the name comes first.
 */
export function readingsByClues(entry: Entry, vocabulary: Vocabulary): Entry[] {
  const { typed } = entry;
  if (!typed) return [];
  const clues = cluesIn(typed, vocabulary);
  const choices = clues.flatMap((_, at) => {
    const inName = clues.length - 1 - at;
    return Array.from({ length: inName > 0 ? at + 2 : 1 }, (_, start) =>
      clues.toSpliced(start, inName),
    );
  });
  return choices.flatMap((choice) => entryWith(entry, typed, choice) ?? []);
}

/** Reads a word as initials or the end of a name. It takes a few queries for each line. */
export async function readingByShortName(
  catalogue: Catalogue,
  entry: Entry,
  vocabulary: Vocabulary,
): Promise<Entry[]> {
  const { typed } = entry;
  if (!typed) return [];
  const clues = cluesIn(typed, vocabulary).filter(({ isWeak }) => !isWeak);
  const names = await shortNamesIn(catalogue, typed.words, clues);
  const read = names.length > 0 && entryWith(entry, typed, [...clues, ...names]);
  return read ? [read] : [];
}
