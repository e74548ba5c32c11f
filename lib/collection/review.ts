// Settles the imported lines that were guessed or not found.
import { ANY_VARIANT, readPrinting } from '@/lib/identify/variants';
import { matchEntries } from '@/lib/lists/match';
import { NO_CHOICES } from '@/lib/lists/price';
import { isFoil } from '@/lib/prices/offers';
import { DEFAULT_PRICE_VIEW } from '@/types/money';
import { MAX_TEXT_LENGTH } from '@/types/search';
import type { Change, StoredHolding } from '@/types/collection';
import { describeHoldings, type OpenCollection } from './edits';
import { holdingsOfLines } from './files/lines';
import { labelOf } from './fields';
import { Refusal } from './refusal';

/** Takes the guesses for right. A line without a card goes on waiting. */
export function accepting(lines: readonly StoredHolding[]): Change {
  const guessed = lines.filter(({ card }) => card.id);
  const edit = guessed.map(({ id }) => ({ id, to: { review: null } }));
  return { label: `Accepted ${describeHoldings(guessed)}`, edit };
}

/** Identifies a line again, by a corrected text. If its card is now sure, that settles it. */
export async function lookingAgain(
  { catalogue, isDemo }: OpenCollection,
  { id, card: guess, quantity, printing: said, review: waiting }: StoredHolding,
  typed: string,
): Promise<Change> {
  const text = labelOf(typed).slice(0, MAX_TEXT_LENGTH);
  if (!waiting || !text)
    throw new Refusal(
      waiting ? 'Type the card’s name, set and number.' : 'This line is settled already.',
      409,
    );
  const pricing = await catalogue.pricing(DEFAULT_PRICE_VIEW);
  // A guess at a plain printing says nothing, while a foil is what the file said.
  const variant = {
    ...ANY_VARIANT,
    ...(said && (!guess.id || isFoil(said)) && readPrinting(said)),
  };
  const entry = { line: 1, text, quantity, description: { text, variant }, warnings: [] };
  const { lines } = await matchEntries(catalogue, [entry], NO_CHOICES, pricing);
  const [found] = await holdingsOfLines(lines, { catalogue, pricing, isDemo, paidCurrency: 'USD' });
  if (!found?.card.id) throw new Refusal(`No card fits “${text}”.`, 422);
  const { card, printing, review, isSample } = found;
  const label = `${review ? 'Still a guess:' : 'Found'} ${card.name}, ${card.set}`;
  const { condition, language } = lines[0]?.holding.variant ?? ANY_VARIANT;
  const stated = { ...(condition && { condition }), ...(language && { language }) };
  return { label, edit: [{ id, to: { card, printing, review, isSample, ...stated } }] };
}
