'use client';

import { createContext, use, type ReactNode } from 'react';
import { DEFAULT_PRICE_VIEW, type Currency, type PriceView } from '@/types/money';

export interface ShownPrices {
  view: PriceView;
  /** Those that there are rates for. */
  currencies?: readonly Currency[];
  /** The form that the currency picker is a field of. */
  formId?: string;
}

const Context = createContext<ShownPrices>({ view: DEFAULT_PRICE_VIEW });

/** The market and currency that the page shows. Its links carry them on. */
export function useShownPrices(): ShownPrices {
  return use(Context);
}

export function PriceViewProvider({
  children,
  ...shown
}: ShownPrices & { children: ReactNode }): ReactNode {
  return <Context value={shown}>{children}</Context>;
}
