// Plans the import of any file that `/list` reads, or of Cardsift's own CSV.
import { createHash } from 'node:crypto';
import type { Catalogue } from '@/lib/catalogue';
import { Refusal } from '@/lib/collection/refusal';
import { countOf } from '@/lib/format/counts';
import { identifiedList } from '@/lib/lists/cache';
import { withPicks } from '@/lib/lists/picks';
import { openList } from '@/lib/lists/price';
import { isProblem } from '@/lib/lists/problem';
import type { Change, ImportSummary, NewHolding } from '@/types/collection';
import type { Choices, IdentifiedLine } from '@/types/list';
import type { Pricing } from '@/types/money';
import { holdingsOfLines } from './lines';
import { NEEDED_COLUMNS, readOwnCsv } from './read-own-csv';

const HOLDINGS_PREVIEWED = 8;

export interface ImportRequest {
  source: string | Uint8Array;
  fileName: string | null;
  choices: Choices;
  pricing: Pricing;
  isDemo: boolean;
  /** Null keeps the file's own binders. */
  binder: string | null;
  /** `replace` first empties that binder, or without one the whole collection. */
  mode: 'add' | 'replace';
}

/** Matching forgets the finish, condition and language of a row whose card it does not find. */
async function withStatedVariants(
  catalogue: Catalogue,
  lines: readonly IdentifiedLine[],
  { source, choices }: ImportRequest,
): Promise<readonly IdentifiedLine[]> {
  if (lines.every(({ holding }) => holding.cardId)) return lines;
  const read = await openList(catalogue, source, choices);
  const entries = isProblem(read) ? [] : read.entries;
  return lines.map((line, at) => {
    const variant = entries[at]?.description.variant;
    return line.holding.cardId || !variant
      ? line
      : { ...line, holding: { ...line.holding, variant } };
  });
}

async function readHoldings(
  catalogue: Catalogue,
  request: ImportRequest,
): Promise<{ holdings: NewHolding[]; notOwned: number }> {
  const { source, choices, pricing, isDemo } = request;
  const own = readOwnCsv(source);
  if (own) return { holdings: own, notOwned: 0 };
  const list = await identifiedList(catalogue, source, choices, pricing);
  if (isProblem(list)) throw new Refusal(list.message, list.status);
  // Read as a list, it would lose its own prices and days, and its samples would turn real.
  if (list.columns?.some(({ heading }) => heading === 'own_price'))
    throw new Refusal(
      `Cardsift’s own file must be saved as CSV, and keep the columns ${NEEDED_COLUMNS.join(', ')}. Nothing was imported.`,
      422,
    );
  const stated = await withStatedVariants(catalogue, list.lines, request);
  const lines = await withPicks(catalogue, stated, choices.picks, pricing);
  const owned = lines.filter(({ holding }) => !holding.exclusion);
  const paidCurrency = choices.paidCurrency ?? pricing.currency;
  const holdings = await holdingsOfLines(owned, { catalogue, pricing, isDemo, paidCurrency });
  return { holdings, notOwned: lines.length - owned.length };
}

/** Throws a `Refusal` for a file that cannot be imported. */
export async function planImport(
  catalogue: Catalogue,
  request: ImportRequest,
): Promise<{ change: Change; summary: ImportSummary }> {
  const { source, fileName, binder, mode } = request;
  const { holdings, notOwned } = await readHoldings(catalogue, request);
  const sure = holdings.filter(({ review }) => !review);
  // A file of which nothing is known must not take a collection's place.
  if ((mode === 'replace' ? sure : holdings).length === 0)
    throw new Refusal(
      `This file has no card that is ${holdings.length > 0 ? 'surely known' : 'owned'}. Nothing was changed.`,
      422,
    );
  if (binder) for (const holding of holdings) holding.binder = binder;

  const summary: ImportSummary = {
    file: createHash('sha256').update(source).digest('base64url'),
    lines: sure.length,
    copies: sure.reduce((sum, { quantity }) => sum + quantity, 0),
    inReview: holdings.length - sure.length,
    notOwned,
    binders: [...new Set(holdings.map((holding) => holding.binder))],
    first: sure.slice(0, HOLDINGS_PREVIEWED),
  };
  const review = summary.inReview > 0 ? `, and ${countOf(summary.inReview, 'line')} to review` : '';
  const label = `Imported ${countOf(summary.copies, 'card')}${fileName ? ` from ${fileName}` : ''}${review}`;
  const clear = mode === 'replace' ? { binder } : undefined;
  return { change: { label, add: holdings, clear, file: summary.file }, summary };
}
