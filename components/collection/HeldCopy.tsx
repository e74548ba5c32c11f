import type { ReactNode } from 'react';
import { Amount } from '@/components/list/Estimates';
import { formatCount } from '@/lib/format/counts';
import { formatGain } from '@/lib/format/money';
import { CONDITION_NAMES } from '@/types/card';
import type { HeldListing } from '@/types/collection';
import type { Currency } from '@/types/money';
import { EditHolding } from './HoldingForm';

export const BULK_FORM_ID = 'bulk';

/** What a result says of the holding, under what it says of the card. */
export function HeldCopy({
  entry,
  printings,
  currency,
  isOwner,
}: Pick<HeldListing, 'entry' | 'printings'> & { currency: Currency; isOwner: boolean }): ReactNode {
  const { stored, valued } = entry;
  const { id, card, quantity, binder, grade, note, isSample } = stored;
  const { total, gain, basis } = valued;
  const remarks = [
    total === null &&
      [stored.printing, CONDITION_NAMES[stored.condition]].filter(Boolean).join(' · '),
    isSample && 'Sample, from the demo.',
    !isSample && !valued.card && 'This site lacks the card.',
    basis === 'own' && 'At its owner’s price.',
    ...valued.notes.filter((each) => !each.startsWith('Estimated')),
  ].filter(Boolean);
  return (
    <div
      className="held"
      data-holding={id}
      data-quantity={quantity}
      data-price-basis={basis ?? undefined}
    >
      <div>
        <b>{formatCount(quantity)}</b> in {[binder, grade].filter(Boolean).join(' · ')}
        {quantity > 1 && total !== null && (
          <small>
            <Amount cents={total} currency={currency} isEstimate={basis === 'estimate'} /> in all
          </small>
        )}
        {gain !== null && <small>{formatGain(gain, currency)} on cost</small>}
        {remarks.length > 0 && <small>{remarks.join(' ')}</small>}
        {note && <small className="line-clamp-2 italic">{note}</small>}
      </div>
      {isOwner && (
        <>
          <label className="tick">
            <input
              type="checkbox"
              form={BULK_FORM_ID}
              name="id"
              value={id}
              aria-label={`Select ${card.name}`}
            />
          </label>
          <EditHolding holding={stored} printings={printings} />
        </>
      )}
    </div>
  );
}
