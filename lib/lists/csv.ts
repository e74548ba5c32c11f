import { csvText, type Cell } from '@/lib/format/csv';
import { isoDay } from '@/lib/format/days';
import { plainMoney } from '@/lib/format/money';
import { conditionName } from '@/lib/prices/offers';
import { DEMO_NOTE } from '@/lib/search/export';
import type { Site } from '@/lib/search/site';
import { STATUS_NAMES, type PricedLine, type PricedList, type ReadList } from '@/types/list';
import { inChunks } from './pace';
import { priceList, type Pricing } from './price';
import { addSuggestions } from './suggestions';

const COLUMNS: Record<string, (line: PricedLine) => Cell | undefined> = {
  line: ({ line }) => line,
  quantity: ({ quantity }) => quantity,
  id: ({ card }) => card?.id,
  name: ({ card, text }) => card?.name ?? text,
  game: ({ card }) => card?.game,
  set: ({ card }) => card?.set.name,
  set_code: ({ card }) => card?.set.code,
  number: ({ card }) => card?.number,
  printing: ({ offer }) => offer?.variant.printing,
  condition: ({ offer }) => offer && conditionName(offer.variant),
  language: ({ offer }) => offer?.variant.language,
  price: ({ offer }) => offer?.price && plainMoney(offer.price.cents),
  total: ({ total }) => (total === null ? null : plainMoney(total)),
  price_date: ({ offer }) => offer?.price && isoDay(offer.price.day),
  change_7d: ({ offer }) => offer?.price?.weekChange,
  status: ({ status }) => STATUS_NAMES[status].toLowerCase(),
};

function noteOf({ notes, suggestions }: PricedLine, isDemo: boolean): string {
  const meant = suggestions.length > 0 && `Did you mean: ${suggestions.join('; ')}?`;
  return [...notes, meant, isDemo && DEMO_NOTE].filter(Boolean).join(' ');
}

/** A priced list as CSV. It has no row for the total, so that it can be summed and read back. */
export async function exportList(
  site: Site,
  list: ReadList,
  pricing: Pricing,
): Promise<PricedList & { csv: string }> {
  const priced = await priceList(site, list, pricing);
  await addSuggestions(site.catalogue, priced.lines, priced.matches, pricing.choices?.game ?? null);
  let csv = csvText([[...Object.keys(COLUMNS), 'note']]);
  for await (const some of inChunks(priced.lines, 100)) {
    csv += csvText(
      some.map((line) => [
        ...Object.values(COLUMNS).map((cell) => cell(line) ?? null),
        noteOf(line, site.isDemo),
      ]),
    );
  }
  return { ...priced, csv };
}
