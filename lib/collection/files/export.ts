// A collection as a file to take elsewhere.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { chunks } from '@/lib/format/chunks';
import { csvText } from '@/lib/format/csv';
import type { Entry } from '@/types/collection';
import type { Pricing } from '@/types/money';
import { OWN_COLUMNS, ownRow } from './own-csv';

const ROWS_AT_ONCE = 500;

/** In parts, so that a large collection holds up nobody. */
export async function ownCsv(
  entries: readonly Entry[],
  pricing: Pricing,
  hasPrices: boolean,
): Promise<string> {
  const parts = [csvText([OWN_COLUMNS])];
  for (const some of chunks(entries, ROWS_AT_ONCE)) {
    parts.push(csvText(some.map((entry) => ownRow(entry, pricing, hasPrices))));
    await nextTurn();
  }
  return parts.join('');
}
