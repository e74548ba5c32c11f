import type { ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import { formatMoney, plainMoney } from '@/lib/format/money';
import { CONDITION_NAMES, PLAYED_CONDITIONS, type Cents } from '@/types/card';
import type { HoldingTotals } from '@/types/holding';
import type { Currency, Pricing } from '@/types/money';

/** An amount, marked if it is an estimate. */
export function Amount(props: {
  cents: Cents;
  currency: Currency;
  isEstimate: boolean;
}): ReactNode {
  const amount = formatMoney(props.cents, props.currency);
  if (!props.isEstimate) return amount;
  return (
    <span title="Estimated from the Near Mint price">
      <span aria-hidden>≈&nbsp;</span>
      <span className="sr-only">Estimated </span>
      {amount}
    </span>
  );
}

/** How much of a total is estimated, with the shares to change. It must stand in a form. */
export function Estimates({
  estimated,
  pricing: { currency, shares },
}: Pick<HoldingTotals, 'estimated'> & { pricing: Pricing }): ReactNode {
  if (!estimated) return null;
  return (
    <details className="estimates" data-estimated={plainMoney(estimated.cents, currency)}>
      <summary>
        <b className="text-ink">{formatMoney(estimated.cents, currency)}</b> of it is estimated (≈),
        for {countOf(estimated.cards, 'played card')}.
      </summary>
      <p>With no price for its condition, a card counts at this percentage of Near Mint:</p>
      <div>
        {PLAYED_CONDITIONS.map((condition) => (
          <label key={condition}>
            {CONDITION_NAMES[condition]}
            <input
              name="shares"
              type="number"
              min={1}
              max={100}
              required
              defaultValue={shares[condition]}
              className="field"
            />
          </label>
        ))}
        <button className="button">Use these</button>
      </div>
    </details>
  );
}
