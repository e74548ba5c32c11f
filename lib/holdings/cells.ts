import type { NamedCells } from '@/lib/format/csv';
import { plainMoney } from '@/lib/format/money';
import { cellsOf } from '@/lib/prices/cells';
import { CONDITION_NAMES, type Cents } from '@/types/card';
import type { ValuedHolding } from '@/types/holding';
import type { Pricing } from '@/types/money';

/** A holding by the names of the CSV columns. Each export picks its own from them. */
export function cellsOfHolding(valued: ValuedHolding, pricing: Pricing): NamedCells {
  const { holding, card, offer } = valued;
  const { condition, language } = holding.variant;
  const cells = cellsOf(card, offer, pricing);
  const money = (cents: Cents | null = null): string | null =>
    cents === null ? null : plainMoney(cents, pricing.currency);
  // Not a spread: V8 is slow to add keys to a spread's copy, and there may be 50,000 rows.
  return Object.assign(cells, {
    // The copy's own, where another's price stands in.
    condition: condition ? CONDITION_NAMES[condition] : cells.condition,
    language: language ?? cells.language,
    quantity: holding.quantity,
    name: card?.name ?? holding.name,
    total: money(valued.total),
    price_basis: valued.basis,
    asking_total: money(valued.askingTotal),
    excluded_total: money(valued.excludedTotal),
    paid: money(valued.cost?.each),
    gain: money(valued.gain),
    status: valued.status.replace('-', ' '),
  });
}
