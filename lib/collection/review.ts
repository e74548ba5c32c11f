// Settles the imported lines that were guessed or not found.
import { countOf } from '@/lib/format/counts';
import { ANY_VARIANT, readPrinting } from '@/lib/identify/variants';
import { matchEntries } from '@/lib/lists/match';
import { NO_CHOICES } from '@/lib/lists/price';
import { DEFAULT_PRICE_VIEW } from '@/types/money';
import type { Change, StoredHolding } from '@/types/collection';
import { describeHoldings, type OpenCollection } from './edits';
import { holdingsOfLines } from './files/lines';

/** Takes the guesses for right. A line without a card goes on waiting. */
export function accepting(lines: readonly StoredHolding[]): Change {
  const guessed = lines.filter(({ card }) => card.id);
  const edit = guessed.map(({ id }) => ({ id, to: { review: null } }));
  return { label: `Accepted ${describeHoldings(guessed)}`, edit };
}

/** Identifies lines again, by their own text or by `text`. Those that are now sure are settled. */
export async function lookingAgain(
  { catalogue, isDemo }: OpenCollection,
  lines: readonly StoredHolding[],
  text?: string,
): Promise<Change> {
  const pricing = await catalogue.pricing(DEFAULT_PRICE_VIEW);
  const entries = lines.map(({ review, card, quantity, printing }, at) => {
    const said = text ?? review?.text ?? card.name;
    // A guessed card's printing is a guess too. That of a line without a card is what the file said.
    const variant = { ...ANY_VARIANT, ...readPrinting((!card.id && printing) || '') };
    return {
      line: at + 1,
      text: said,
      quantity,
      description: { text: said, variant },
      warnings: [],
    };
  });
  const identified = await matchEntries(catalogue, entries, NO_CHOICES, pricing);
  const found = await holdingsOfLines(identified.lines, {
    catalogue,
    pricing,
    isDemo,
    paidCurrency: 'USD',
  });
  const edit = found.flatMap(({ card, printing, review, isSample }, at) =>
    lines[at] ? [{ id: lines[at].id, to: { card, printing, review, isSample } }] : [],
  );
  const settled = found.filter(({ review }) => !review);
  const label =
    settled.length > 0
      ? `Found ${describeHoldings(settled)}`
      : `Looked again at ${countOf(lines.length, 'line')}, and nothing is sure`;
  return { label, edit };
}
