// Reads a typed line with the search's reader, for `1st ed Lugia neo genesis psa 9` or `bewd`.
import type { Catalogue, Vocabulary } from '@/lib/catalogue';
import { parsesOf } from '@/lib/lists/read/readings';
import { readVariantWords } from '@/lib/lists/read/variant-words';
import { isSet } from '@/lib/query/collector/clues';
import { readWith } from '@/lib/query/collector/reading';
import { cluesIn, shortNamesIn, valuesOf } from '@/lib/search/readings';
import type { Entry, WantedVariant } from '@/types/list';
import type { Clue } from '@/types/query';

function wantedIn(words: readonly string[]): WantedVariant {
  const said = words.flatMap((each) => readVariantWords(each) ?? []);
  return {
    finish: said.flatMap(({ finish }) => finish ?? []).join(' ') || null,
    condition: said.find(({ condition }) => condition)?.condition ?? null,
    language: said.find(({ language }) => language)?.language ?? null,
  };
}

function entryWith(entry: Entry, clues: readonly Clue[], vocabulary: Vocabulary): Entry {
  const wordsOf = ({ start, end }: Clue): string => entry.text.slice(start, end);
  const { rest } = readWith(entry.text, clues, vocabulary);
  const wanted = wantedIn(clues.filter((clue) => !isSet(clue)).map(wordsOf));
  // The first parse takes the count for a part of the name, as in `99 Puppies`.
  const { quantity } = entry.parses.at(-1) ?? entry.parses[0];
  const sets = clues.filter(isSet).map(wordsOf);
  const [first = entry.parses[0], ...others] = parsesOf(rest, wanted, quantity).map((parse) =>
    parse.sets.length > 0 ? parse : { ...parse, sets },
  );
  const isGraded = clues.some(({ meaning }) => meaning.type === 'grade');
  return {
    ...entry,
    parses: [first, ...others],
    game: valuesOf(clues, 'game')[0],
    rarity: vocabulary.values.rarity.get(valuesOf(clues, 'rarity')[0] ?? '')?.label,
    warnings: [
      ...entry.warnings,
      `Read as “${rest}”${clues.some(({ meaning }) => meaning.type === 'filter') ? ', and the other words as its details' : ''}.`,
      ...(isGraded ? ['The price is for an ungraded copy.'] : []),
    ],
  };
}

/** The line in each further reading, the likeliest first. Each says how it was read, so none is "matched". */
export async function shorthandReadings(
  catalogue: Catalogue,
  entry: Entry,
  vocabulary: Vocabulary,
): Promise<Entry[]> {
  const found = await cluesIn(catalogue, entry.text, vocabulary);
  const clues = [...found, ...(await shortNamesIn(catalogue, entry.text, found))];
  const strong = clues.filter(({ isWeak }) => !isWeak);
  return (strong.length === clues.length ? [clues] : [strong, clues])
    .filter((choice) => choice.length > 0)
    .map((choice) => entryWith(entry, choice, vocabulary));
}
