import type { Catalogue } from '@/lib/catalogue';
import { setFinder } from '@/lib/identify/sets';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import type { CardRef } from '@/types/card';
import type { Choices, PricedLine, PricedList } from '@/types/list';
import type { ReadChoices, ReadList } from '@/types/list-file';
import { loadTrimmedCards, priceLine } from './lines';
import { matchEntries, type Match } from './match';
import { withOtherIdsResolved } from './match/other-ids';
import { isProblem, type ListProblem } from './problem';
import { readList } from './read';
import { totalsOf } from './totals';

export const NO_CHOICES: Choices = {
  game: null,
  picks: new Map(),
  names: new Map(),
  columns: new Map(),
  sheet: null,
};

/** The cards to refresh, most valuable line first, since those affect the total most. */
export function refreshOrder(lines: readonly PricedLine[], { market } = IN_DOLLARS): CardRef[] {
  // JustTCG's prices belong to TCGplayer's market.
  if (market !== 'tcgplayer') return [];
  const ordered = lines
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => (b.total ?? 0) - (a.total ?? 0));
  return [...new Set(ordered.flatMap(({ card }) => card ?? []))].map(({ id, ids }) => ({
    id,
    ids,
  }));
}

/** Reads a list, with the catalogue's help for its sets and its other ids. */
export async function openList(
  catalogue: Catalogue,
  source: string | Uint8Array,
  { columns, sheet }: ReadChoices,
): Promise<ReadList | ListProblem> {
  const findSets = setFinder((await catalogue.vocabulary()).values);
  const isSet = (text: string): boolean => findSets([text]).exact.length > 0;
  const list = await readList(source, { columns, sheet, isSet });
  if (isProblem(list)) return list;
  const entries = await withOtherIdsResolved(catalogue, list.entries);
  return isProblem(entries) ? entries : { ...list, entries };
}

/** Matches a list and prices it, from the catalogue alone. */
export async function priceList(
  catalogue: Catalogue,
  { entries, game: ownGame, ...about }: ReadList,
  choices = NO_CHOICES,
  pricing = IN_DOLLARS,
): Promise<PricedList & { matches: Match[] }> {
  const { values } = await catalogue.vocabulary();
  const inGame = { ...choices, game: choices.game ?? ownGame ?? null };
  const { matches, game: id } = await matchEntries(catalogue, entries, inGame, pricing);
  const ids = matches.flatMap(({ card: { printing, otherPrinting } }) =>
    [printing?.id ?? [], otherPrinting?.id ?? []].flat(),
  );
  const cards = await loadTrimmedCards(catalogue, ids);
  const lines = matches.map((match) => priceLine(match, cards, pricing));
  const game = id === null ? null : { id, name: values.game.get(id)?.label ?? id };
  return { ...about, lines, totals: totalsOf(lines, pricing), game, matches };
}
