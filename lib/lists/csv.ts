import { csvText, inColumns, type Cell } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { cellsOf } from '@/lib/prices/cells';
import { DEMO_NOTE } from '@/lib/search/export';
import type { Site } from '@/lib/search/site';
import { STATUS_NAMES, type PricedLine, type PricedList, type ReadList } from '@/types/list';
import { inChunks } from './pace';
import { priceList, type Pricing } from './price';
import { addSuggestions } from './suggestions';

const COLUMNS = `line quantity id name game set set_code number printing condition language
  price total price_date change_7d status note asking_price asking_total`.split(/\s+/);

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
    status: STATUS_NAMES[status].toLowerCase(),
    note: [...notes, meant, isDemo && DEMO_NOTE].filter(Boolean).join(' '),
  });
}

/** A priced list as CSV. It has no row for the total, so that it can be summed and read back. */
export async function exportList(
  site: Site,
  list: ReadList,
  pricing: Pricing,
): Promise<PricedList & { csv: string }> {
  const priced = await priceList(site, list, pricing);
  await addSuggestions(site.catalogue, priced.lines, priced.matches, pricing.choices?.game ?? null);
  let csv = csvText([COLUMNS]);
  for await (const some of inChunks(priced.lines, 100)) {
    csv += csvText(some.map((line) => rowOf(line, site.isDemo)));
  }
  return { ...priced, csv };
}
