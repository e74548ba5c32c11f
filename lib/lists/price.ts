import 'server-only';
import type { Site } from '@/lib/search/site';
import type { Card } from '@/types/card';
import type { Choices, PricedLine, PricedList, ReadList } from '@/types/list';
import type { Visitor } from '@/types/live';
import { abridgedCards, priceLine } from './lines';
import { matchEntries, type Match } from './match';
import { pace } from './pace';
import { totalsOf } from './totals';

export const NO_CHOICES: Choices = { game: null, picks: new Map(), names: new Map() };

export interface Pricing {
  choices?: Choices;
  /** Whose budget a refresh of stale prices spends. Without one, the catalogue alone answers. */
  visitor?: Visitor;
  /** Waits for every batch that the budget allows, as a command can and a page cannot. */
  toTheEnd?: boolean;
}

async function priceLines(
  { catalogue }: Site,
  matches: readonly Match[],
): Promise<[PricedLine[], Map<string, Card>]> {
  const cards = await abridgedCards(
    catalogue,
    matches.flatMap(({ printing }) => printing?.id ?? []),
  );
  const lines: PricedLine[] = [];
  for (const match of matches) {
    await pace();
    lines.push(priceLine(match, cards.get(match.printing?.id ?? '')));
  }
  return [lines, cards];
}

/** The dearest lines move the total most, so they are refreshed first. Then come the unpriced. */
function byWeight(lines: readonly PricedLine[], cards: ReadonlyMap<string, Card>): Card[] {
  const ordered = lines.toSorted((a, b) => (b.total ?? 0) - (a.total ?? 0));
  return [...new Set(ordered.flatMap(({ card }) => cards.get(card?.id ?? '') ?? []))];
}

/** Matches a list, fetches from JustTCG the prices that are stale, and answers from the catalogue. */
export async function priceList(
  site: Site,
  { entries, skipped }: ReadList,
  { choices = NO_CHOICES, visitor, toTheEnd }: Pricing = {},
): Promise<PricedList & { matches: Match[] }> {
  const { catalogue, live } = site;
  const { revision, values } = await catalogue.lexicon();
  const { matches, game: id } = await matchEntries(catalogue, entries, choices);
  const [held, cards] = await priceLines(site, matches);

  const refreshes = live && visitor?.maySpend;
  const lag = refreshes ? await live.refreshList(visitor, byWeight(held, cards), toTheEnd) : null;
  const hasChanged = refreshes && (await catalogue.lexicon()).revision !== revision;
  const [lines] = hasChanged ? await priceLines(site, matches) : [held];

  const game = id === null ? null : { id, name: values.game.get(id)?.label ?? id };
  return { lines, skipped, totals: await totalsOf(lines), game, lag, matches };
}
