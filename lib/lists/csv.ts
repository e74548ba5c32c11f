import type { Catalogue } from '@/lib/catalogue';
import { csvText, inColumns, type Cell } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { cellsOf } from '@/lib/prices/cells';
import { DEMO_NOTE } from '@/lib/search/export';
import type { CardRef } from '@/types/card';
import { STATUS_NAMES, type Choices, type PricedLine, type PricedList } from '@/types/list';
import { openList, priceList, refreshOrder } from './price';
import { isProblem, type ListProblem } from './problem';
import { addSuggestions } from './suggestions';

const COLUMNS = `line quantity id name game set set_code number printing condition language
  price total price_date change_7d status note asking_price asking_total excluded_total`.split(
  /\s+/,
);

function rowOf(priced: PricedLine, isDemo: boolean): Cell[] {
  const { line, quantity, text, card, offer, total, askingTotal, status, notes, suggestions } =
    priced;
  const meant = suggestions.length > 0 && `Did you mean: ${suggestions.join('; ')}?`;
  return inColumns(COLUMNS, {
    ...cellsOf(card, offer),
    line,
    quantity,
    name: card?.name ?? text,
    total: total === null ? null : plainMoney(total),
    asking_total: askingTotal === null ? null : plainMoney(askingTotal),
    excluded_total: priced.excludedTotal === null ? null : plainMoney(priced.excludedTotal),
    status: STATUS_NAMES[status].toLowerCase(),
    note: [...notes, meant, isDemo && DEMO_NOTE].filter(Boolean).join(' '),
  });
}

export interface ListCsv extends Pick<PricedList, 'totals' | 'skipped' | 'columns' | 'sheets'> {
  csv: string;
  toRefresh: CardRef[];
}

/** A priced list as CSV. It has no row for the total, so that it can be summed and read back. */
export async function listCsv(
  catalogue: Catalogue,
  { source, choices, isDemo }: { source: string | Uint8Array; choices: Choices; isDemo: boolean },
): Promise<ListCsv | ListProblem> {
  const list = await openList(catalogue, source, choices);
  if (isProblem(list)) return list;
  const { lines, matches, totals, skipped, columns, sheets } = await priceList(
    catalogue,
    list,
    choices,
  );
  await addSuggestions(catalogue, lines, matches, choices.game);
  const csv = csvText([COLUMNS, ...lines.map((line) => rowOf(line, isDemo))]);
  return { csv, totals, skipped, columns, sheets, toRefresh: refreshOrder(lines) };
}
