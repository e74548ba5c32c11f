import 'server-only';
import { formatCount } from '@/lib/format/counts';
import { csvText, inColumns } from '@/lib/format/csv';
import { cellsOf } from '@/lib/prices/cells';
import { shownListings } from '@/lib/prices/convert';
import { notesOnPricing } from '@/lib/prices/pricing';
import { EXPORT_ROWS, type Search } from '@/types/search';
import { runSearch } from './run';
import type { Site } from '@/lib/site/site';

const COLUMNS = `id name game set set_code number rarity printing condition language
  price price_date change_7d source note asking_price currency market`.split(/\s+/);

export const DEMO_NOTE =
  'Sample prices from the demo. For real ones, run: npx cardsift sync tcgcsv';

export interface Export {
  csv: string;
  rows: number;
  total: number;
}

const lacks = (words: readonly string[]): string =>
  words.length > 0 ? `, and the first lacks: ${words.join(', ')}` : '';

/** The search as CSV, from the catalogue alone. Notes have a column, so that every row is a card. */
export async function exportSearch({ catalogue, isDemo }: Site, search: Search): Promise<Export> {
  const window = { offset: 0, limit: EXPORT_ROWS };
  const { results, corrected, guess, pricing } = await runSearch(catalogue, search, window);
  const { listings, total } = results;
  const aboutFile = [
    ...notesOnPricing(pricing),
    total > listings.length &&
      `Cut: only the first ${formatCount(listings.length)} of ${formatCount(total)} matches are in this file.`,
    corrected !== null && `Searched for ${corrected}.`,
    guess && `No card fits every word. These are the closest${lacks(guess.lacking)}.`,
    ...(guess?.differences ?? []),
  ];
  const rows = shownListings(listings, pricing).map(({ card, offer }, at) => {
    const note = [...(at === 0 ? aboutFile : []), isDemo && DEMO_NOTE].filter(Boolean).join(' ');
    return inColumns(COLUMNS, { ...cellsOf(card, offer, pricing), note });
  });
  return { csv: csvText([COLUMNS, ...rows]), rows: rows.length, total };
}
