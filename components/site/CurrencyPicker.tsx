'use client';

import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import { useEffect, useOptimistic, useRef, useState, useTransition, type ReactNode } from 'react';
import { currencyOf, keptParams, viewOf } from '@/lib/url/price-view';
import type { Currency } from '@/types/money';
import { useShownPrices } from './PriceView';
import { withOtherPrices } from './SwitchPrices';
import { useOnHydration } from './use-on-hydration';

const CHOICE_KEY = 'cardsift:currency';
/** A visit starts at one of these. Any other address may be a shared link, which must look the same to everyone. */
const ENTRANCES = ['/', '/sets', '/list', '/collection', '/saved', '/syntax'];

/** Reads the remembered currency, after storing `choice` if that is given. */
function remembered(choice?: Currency): Currency | null {
  try {
    if (choice) localStorage.setItem(CHOICE_KEY, choice);
    return localStorage.getItem(CHOICE_KEY);
  } catch {
    return null;
  }
}

export function CurrencyPicker({ currencies }: { currencies: readonly Currency[] }): ReactNode {
  const { view, formId } = useShownPrices();
  const [router, path, params] = [useRouter(), usePathname(), useSearchParams()];
  const [shown, showAtOnce] = useOptimistic(currencyOf(view));
  const [, startTransition] = useTransition();
  const [usual, setUsual] = useState<Currency | null>(null);
  const select = useRef<HTMLSelectElement>(null);

  function show(currency: Currency, how: 'push' | 'replace' = 'push'): void {
    setUsual(remembered(currency));
    const href = withOtherPrices(path, location.search, view, viewOf({ ...view, currency }));
    startTransition(() => {
      showAtOnce(currency);
      router[how](href, { scroll: false });
    });
  }

  useEffect(() => setUsual(remembered()), []);
  useOnHydration(() => {
    const [early = shown, choice] = [select.current?.value.toUpperCase(), remembered()];
    if (early !== shown) return () => show(early);
    const isEntrance = ENTRANCES.includes(path) && !location.search;
    const hasTyped = document.querySelector<HTMLInputElement>('[name=q]')?.value;
    if (isEntrance && !hasTyped && choice && choice !== shown && currencies.includes(choice))
      return () => show(choice, 'replace');
  });

  const isOffered =
    usual && usual !== shown && !params.has('currency') && currencies.includes(usual);
  return (
    <form className="currency-picker" autoComplete="off">
      {(formId ? [] : [...keptParams(String(params), view)]).map(([name, value], at) => (
        <input key={at} type="hidden" name={name} value={value} />
      ))}
      <select
        ref={select}
        name="currency"
        form={formId}
        aria-label="Currency"
        className="field"
        value={shown}
        onChange={(event) => show(event.target.value)}
      >
        {currencies.map((currency) => (
          <option key={currency}>{currency}</option>
        ))}
      </select>
      <noscript>
        <button form={formId} className="link">
          Change
        </button>
      </noscript>
      {isOffered && (
        <button type="button" className="link" onClick={() => show(usual)}>
          Use {usual}
        </button>
      )}
    </form>
  );
}
