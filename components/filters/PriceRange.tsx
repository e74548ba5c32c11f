import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSearch } from '@/components/search/SearchState';
import { useShownPrices } from '@/components/site/PriceView';
import { useOnHydration } from '@/components/site/use-on-hydration';
import { readAmount, shortAmount, signOf, wrongCurrency } from '@/lib/format/money';
import { currencyOf } from '@/lib/url/price-view';
import type { Currency } from '@/types/money';

const BOUNDS = { min: 'Minimum price', max: 'Maximum price' };
const ERROR_ID = 'price-error';

interface BoundProps {
  bound: keyof typeof BOUNDS;
  currency: Currency;
  isInvalid: boolean;
  onValidated(isInvalid: boolean): void;
}

/** Uncontrolled, so that `1,50` stays as typed, before scripts load too. It applies on Enter or leaving. */
function Bound({ bound, currency, isInvalid, onValidated }: BoundProps): ReactNode {
  const { search, change } = useSearch();
  const field = useRef<HTMLInputElement>(null);
  const cents = search[bound];
  const known = useRef(cents);
  const shown = cents === null ? '' : shortAmount(cents);

  useEffect(() => {
    if (cents === known.current || !field.current) return;
    known.current = cents;
    field.current.value = shown;
    onValidated(false);
  }, [cents, shown, onValidated]);

  useOnHydration(() => {
    const early = field.current;
    if (early && early !== document.activeElement) return () => apply(early.value);
  });

  function apply(typed: string): void {
    const amount = readAmount(typed);
    const isUnreadable =
      typed.trim() !== '' && (amount === null || !!wrongCurrency(typed, currency));
    onValidated(isUnreadable);
    if (isUnreadable || amount === cents) return;
    known.current = amount;
    change({ [bound]: amount });
  }

  return (
    <input
      ref={field}
      name={bound}
      className="field w-full min-w-0"
      inputMode="decimal"
      placeholder={`${signOf(currency).trim()} ${bound}`}
      defaultValue={shown}
      aria-label={BOUNDS[bound]}
      aria-invalid={isInvalid}
      aria-describedby={isInvalid ? ERROR_ID : undefined}
      onBlur={(event) => apply(event.target.value)}
      onKeyDown={(event) => event.key === 'Enter' && apply(event.currentTarget.value)}
    />
  );
}

export function PriceRange(): ReactNode {
  const currency = currencyOf(useShownPrices().view);
  const [isMinBad, setMinBad] = useState(false);
  const [isMaxBad, setMaxBad] = useState(false);
  return (
    <fieldset className="facet">
      <legend>Price</legend>
      <div className="flex items-center gap-2 text-muted">
        <Bound bound="min" currency={currency} isInvalid={isMinBad} onValidated={setMinBad} />
        to
        <Bound bound="max" currency={currency} isInvalid={isMaxBad} onValidated={setMaxBad} />
      </div>
      {(isMinBad || isMaxBad) && (
        <p id={ERROR_ID} role="alert" className="mt-1.5 text-small text-fall">
          Write an amount in {currency === 'USD' ? 'dollars' : currency}, such as 5 or 1.50.
        </p>
      )}
    </fieldset>
  );
}
