import 'server-only';
import { formatCount } from '@/lib/format/counts';
import { csvText, type Cell } from '@/lib/format/csv';
import { isoDay } from '@/lib/format/days';
import { plainMoney } from '@/lib/format/money';
import { conditionName } from '@/lib/prices/offers';
import { EXPORT_ROWS, type Listing, type Search } from '@/types/search';
import { readAndSearch } from './reading';
import type { Site } from './site';

const COLUMNS: Record<string, (listing: Listing) => Cell | undefined> = {
  id: ({ card }) => card.id,
  name: ({ card }) => card.name,
  game: ({ card }) => card.game,
  set: ({ card }) => card.set.name,
  set_code: ({ card }) => card.set.code,
  number: ({ card }) => card.number,
  rarity: ({ card }) => card.rarity,
  printing: ({ offer }) => offer?.variant.printing,
  condition: ({ offer }) => offer && conditionName(offer.variant),
  language: ({ offer }) => offer?.variant.language,
  price: ({ offer }) => offer?.price && plainMoney(offer.price.cents),
  price_date: ({ offer }) => offer?.price && isoDay(offer.price.day),
  change_7d: ({ offer }) => offer?.price?.weekChange,
  source: ({ offer }) => offer?.variant.source,
};

export const DEMO_NOTE = 'Sample prices from the demo. For real ones, run: cardsift sync tcgcsv';

export interface Export {
  csv: string;
  rows: number;
  total: number;
}

/** The search as CSV, from the catalogue alone. Notes have a column, so that every row is a card. */
export async function exportSearch({ catalogue, isDemo }: Site, search: Search): Promise<Export> {
  const window = { offset: 0, limit: EXPORT_ROWS };
  const { results, corrected } = await readAndSearch(catalogue, search, window);
  const { listings, total } = results;
  const aboutFile = [
    total > listings.length &&
      `Cut: only the first ${formatCount(listings.length)} of ${formatCount(total)} matches are in this file.`,
    corrected !== null && `Searched for ${corrected}.`,
  ];
  const rows = listings.map((listing, at) => [
    ...Object.values(COLUMNS).map((cell) => cell(listing) ?? null),
    [...(at === 0 ? aboutFile : []), isDemo && DEMO_NOTE].filter(Boolean).join(' '),
  ]);
  return { csv: csvText([[...Object.keys(COLUMNS), 'note'], ...rows]), rows: rows.length, total };
}
