import type { Catalogue } from '@/lib/catalogue';
import type { CardRef } from '@/types/card';
import type { Choices, PricedLine, PricedList, ReadList } from '@/types/list';
import { loadTrimmedCards, priceLine } from './lines';
import { matchEntries, type Match } from './match';
import { totalsOf } from './totals';

export const NO_CHOICES: Choices = { game: null, picks: new Map(), names: new Map() };

/** The cards to refresh, most valuable line first, since those affect the total most. */
export function refreshOrder(lines: readonly PricedLine[]): CardRef[] {
  const ordered = lines.toSorted((a, b) => (b.total ?? 0) - (a.total ?? 0));
  return [...new Set(ordered.flatMap(({ card }) => card ?? []))].map(({ id, ids }) => ({
    id,
    ids,
  }));
}

/** Matches a list and prices it, from the catalogue alone. */
export async function priceList(
  catalogue: Catalogue,
  { entries, skipped }: ReadList,
  choices = NO_CHOICES,
): Promise<PricedList & { matches: Match[] }> {
  const { values } = await catalogue.vocabulary();
  const { matches, game: id } = await matchEntries(catalogue, entries, choices);
  const ids = matches.flatMap(({ printing }) => printing?.id ?? []);
  const cards = await loadTrimmedCards(catalogue, ids);
  const lines = matches.map((match) => priceLine(match, cards.get(match.printing?.id ?? '')));
  const game = id === null ? null : { id, name: values.game.get(id)?.label ?? id };
  return { lines, skipped, totals: totalsOf(lines), game, matches };
}
