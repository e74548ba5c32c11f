// A list's steps: read it, identify its lines as holdings, and value those.
import type { Catalogue } from '@/lib/catalogue';
import { totalsOf } from '@/lib/holdings/totals';
import { valueHoldings } from '@/lib/holdings/value';
import { setFinder } from '@/lib/identify/sets';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import type { CardRef } from '@/types/card';
import type { ValuedHolding } from '@/types/holding';
import type { Choices, IdentifiedLine, IdentifiedList, PricedLine, PricedList } from '@/types/list';
import type { ReadChoices, ReadList } from '@/types/list-file';
import type { Pricing } from '@/types/money';
import { withPicks } from './picks';
import { matchEntries } from './match';
import { withOtherIdsResolved } from './match/other-ids';
import { paidOf } from './paid';
import { isProblem, type ListProblem } from './problem';
import { readList } from './read';
import { listTotalsOf } from './totals';

export const NO_CHOICES: Choices = {
  game: null,
  picks: new Map(),
  names: new Map(),
  paidCurrency: null,
  shares: '',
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
  const cards = new Map(ordered.flatMap(({ card }) => (card ? [[card.id, card.ids]] : [])));
  return Array.from(cards, ([id, ids]) => ({ id, ids }));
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

export async function identifyList(
  catalogue: Catalogue,
  { entries, game: ownGame, ...about }: ReadList,
  choices: Choices,
  pricing: Pricing,
): Promise<IdentifiedList> {
  const { values } = await catalogue.vocabulary();
  const inGame = { ...choices, game: choices.game ?? ownGame ?? null };
  const { lines, game: id } = await matchEntries(catalogue, entries, inGame, pricing);
  const game = id === null ? null : { id, name: values.game.get(id)?.label ?? id };
  return { ...about, lines, game };
}

function pricedLine(identified: IdentifiedLine, valued: ValuedHolding): PricedLine {
  const { line, anchor, key, sharedKey, choiceCount, isChosen, isUsualChoice, missed } = identified;
  const { holding, status, notes } = valued;
  return {
    line,
    anchor,
    key,
    sharedKey,
    text: holding.name,
    quantity: holding.quantity,
    choiceCount,
    isChosen,
    hasOnlyUsualNote: isUsualChoice && status === 'assumed' && notes.length === 1,
    suggestions: missed?.atNumber ? [missed.atNumber] : [],
    ...valued,
  };
}

/** Leaves `list` as it is, since that may be valued again. */
export async function valueList(
  catalogue: Catalogue,
  list: IdentifiedList,
  { picks, paidCurrency }: Choices,
  pricing: Pricing,
): Promise<PricedList> {
  const picked = await withPicks(catalogue, list.lines, picks, pricing);
  const holdings = picked.map(({ holding, paid }) =>
    paid ? { ...holding, paid: paidOf(paid, paidCurrency ?? pricing.currency) } : holding,
  );
  const valued = await valueHoldings(catalogue, holdings, pricing);
  const lines = picked.flatMap((line, at) => (valued[at] ? pricedLine(line, valued[at]) : []));
  return { ...list, lines, totals: listTotalsOf(totalsOf(valued, pricing)) };
}

/** Identifies a list and values it, from the catalogue alone. */
export async function priceList(
  catalogue: Catalogue,
  list: ReadList,
  choices = NO_CHOICES,
  pricing = IN_DOLLARS,
): Promise<PricedList> {
  const identified = await identifyList(catalogue, list, choices, pricing);
  return valueList(catalogue, identified, choices, pricing);
}
