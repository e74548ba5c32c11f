import type { Catalogue } from '@/lib/catalogue';
import { chunks } from '@/lib/format/chunks';
import { csvText, inColumns, type Cell } from '@/lib/format/csv';
import { cellsOfHolding } from '@/lib/holdings/cells';
import { IN_DOLLARS, notesOnPricing } from '@/lib/prices/pricing';
import { DEMO_NOTE } from '@/lib/search/export';
import type { CardRef } from '@/types/card';
import type { Choices, ListSort, PricedLine, PricedList } from '@/types/list';
import type { Pricing } from '@/types/money';
import { identifiedList } from './cache';
import { refreshOrder, valueList } from './price';
import { isProblem, type ListProblem } from './problem';
import { sorted } from './sort';
import { addSuggestions } from './suggestions';

const COLUMNS = `line quantity id name game set set_code number printing condition language
  price total price_date change_7d status note asking_price asking_total excluded_total
  currency market paid gain price_basis`.split(/\s+/);

const ROWS_AT_ONCE = 500;

function rowOf(priced: PricedLine, pricing: Pricing, remarks: readonly string[]): Cell[] {
  const { line, notes, suggestions } = priced;
  const meant = suggestions.length > 0 && `Did you mean: ${suggestions.join('; ')}?`;
  const note = [...notes, meant, ...remarks].filter(Boolean).join(' ');
  return inColumns(COLUMNS, Object.assign(cellsOfHolding(priced, pricing), { line, note }));
}

export interface ListCsv extends Pick<PricedList, 'totals' | 'skipped' | 'columns' | 'sheets'> {
  csv: string;
  toRefresh: CardRef[];
}

interface ListToPrice {
  source: string | Uint8Array;
  choices: Choices & { sort?: ListSort };
  isDemo: boolean;
  pricing?: Pricing;
}

/** A priced list as CSV. It has no row for the total, so that it can be summed and read back. */
export async function listCsv(
  catalogue: Catalogue,
  { source, choices, isDemo, pricing = IN_DOLLARS }: ListToPrice,
): Promise<ListCsv | ListProblem> {
  const list = await identifiedList(catalogue, source, choices, pricing);
  if (isProblem(list)) return list;
  const { lines, totals, skipped, columns, sheets } = await valueList(
    catalogue,
    list,
    choices,
    pricing,
  );
  await addSuggestions(catalogue, lines, list.lines);
  const remarks = (isFirst: boolean): string[] => [
    ...(isFirst ? notesOnPricing(pricing) : []),
    ...(isDemo ? [DEMO_NOTE] : []),
  ];
  // In parts, so that the cells of 50,000 rows are never in memory at once.
  const parts = Array.from(
    chunks(sorted(lines, choices.sort ?? 'line'), ROWS_AT_ONCE),
    (some, part) => csvText(some.map((line, at) => rowOf(line, pricing, remarks(part + at === 0)))),
  );
  const csv = csvText([COLUMNS]) + parts.join('');
  return { csv, totals, skipped, columns, sheets, toRefresh: refreshOrder(lines, pricing) };
}
