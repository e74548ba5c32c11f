import type { Catalogue } from '@/lib/catalogue';
import { csvText, inColumns, type Cell } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { cellsOf } from '@/lib/prices/cells';
import { IN_DOLLARS, notesOnPricing } from '@/lib/prices/pricing';
import { DEMO_NOTE } from '@/lib/search/export';
import type { CardRef, Cents } from '@/types/card';
import { STATUS_NAMES, type Choices, type PricedLine, type PricedList } from '@/types/list';
import type { Pricing } from '@/types/money';
import { openList, priceList, refreshOrder } from './price';
import { isProblem, type ListProblem } from './problem';
import { addSuggestions } from './suggestions';

const COLUMNS = `line quantity id name game set set_code number printing condition language
  price total price_date change_7d status note asking_price asking_total excluded_total
  currency market paid gain`.split(/\s+/);

function rowOf(priced: PricedLine, pricing: Pricing, remarks: readonly string[]): Cell[] {
  const { line, quantity, text, card, offer, total, askingTotal, status, notes, suggestions } =
    priced;
  const meant = suggestions.length > 0 && `Did you mean: ${suggestions.join('; ')}?`;
  const money = (cents: Cents | null = null): string | null =>
    cents === null ? null : plainMoney(cents, pricing.currency);
  // Not a spread: V8 is slow to add keys to a spread's copy, and a list may have 50,000 rows.
  const cells = Object.assign(cellsOf(card, offer, pricing), {
    line,
    quantity,
    name: card?.name ?? text,
    total: money(total),
    asking_total: money(askingTotal),
    excluded_total: money(priced.excludedTotal),
    paid: money(priced.paid?.cents),
    gain: money(priced.gain),
    status: STATUS_NAMES[status].toLowerCase(),
    note: [...notes, meant, ...remarks].filter(Boolean).join(' '),
  });
  return inColumns(COLUMNS, cells);
}

export interface ListCsv extends Pick<PricedList, 'totals' | 'skipped' | 'columns' | 'sheets'> {
  csv: string;
  toRefresh: CardRef[];
}

interface ListToPrice {
  source: string | Uint8Array;
  choices: Choices;
  isDemo: boolean;
  pricing?: Pricing;
}

/** A priced list as CSV. It has no row for the total, so that it can be summed and read back. */
export async function listCsv(
  catalogue: Catalogue,
  { source, choices, isDemo, pricing = IN_DOLLARS }: ListToPrice,
): Promise<ListCsv | ListProblem> {
  const list = await openList(catalogue, source, choices);
  if (isProblem(list)) return list;
  const { lines, matches, totals, skipped, columns, sheets } = await priceList(
    catalogue,
    list,
    choices,
    pricing,
  );
  await addSuggestions(catalogue, lines, matches);
  const remarks = (at: number): string[] => [
    ...(at === 0 ? notesOnPricing(pricing) : []),
    ...(isDemo ? [DEMO_NOTE] : []),
  ];
  const csv = csvText([COLUMNS, ...lines.map((line, at) => rowOf(line, pricing, remarks(at)))]);
  return { csv, totals, skipped, columns, sheets, toRefresh: refreshOrder(lines, pricing) };
}
