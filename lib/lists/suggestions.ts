import type { Catalogue } from '@/lib/catalogue';
import { baseName, keyOf } from '@/lib/query/fold';
import { correctWords } from '@/lib/search/correction';
import type { IdentifiedLine, PricedLine } from '@/types/list';

/** Each suggestion scans the catalogue's words, so only this many lines get any. */
const MOST_LINES_SUGGESTED = 50;
const MOST_SUGGESTIONS = 3;
const LONGEST_NAME = 80;

async function namesLike(
  catalogue: Catalogue,
  name: string,
  game: string | null,
): Promise<string[]> {
  const text = baseName(name).slice(0, LONGEST_NAME);
  if (keyOf(text).length < 3) return [];
  const limit = MOST_SUGGESTIONS * 4;
  let names = await catalogue.suggestNames(text, limit);
  const isUnknown = names.length === 0 && !(await catalogue.checkWords(text)).matches;
  const corrected = isUnknown ? await correctWords(catalogue, text) : null;
  if (corrected) names = await catalogue.suggestNames(corrected.join(' '), limit);
  // What follows the name may be a set or a remark that was not understood.
  if (names.length === 0 && text.includes(' '))
    names = await catalogue.suggestNames(text.replace(/ \S+$/, ''), limit);
  if (!game || names.length === 0) return names;
  const cards = await catalogue.findCandidates({
    by: 'name',
    values: names.map((each) => keyOf(baseName(each))),
  });
  const inGame = new Set(cards.filter((each) => each.game === game).map(({ baseKey }) => baseKey));
  return names.filter((each) => inGame.has(keyOf(baseName(each))));
}

/** Adds "Did you mean" names to the first lines that were not found. Each is one that the line can take. */
export async function addSuggestions(
  catalogue: Catalogue,
  lines: readonly PricedLine[],
  identified: readonly IdentifiedLine[],
): Promise<void> {
  const lost = new Map(
    lines
      .filter(({ status, choiceCount }) => status === 'not-found' && choiceCount === 0)
      .slice(0, MOST_LINES_SUGGESTED)
      .map((line) => [line.anchor, line]),
  );
  for (const { anchor, missed, game } of identified) {
    const line = lost.get(anchor);
    if (!line) continue;
    const like = await namesLike(catalogue, missed?.name ?? '', game);
    line.suggestions = [...new Set([...line.suggestions, ...like])].slice(0, MOST_SUGGESTIONS);
  }
}
