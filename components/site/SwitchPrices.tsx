'use client';

import { usePathname, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { keptParams, priceViewFields } from '@/lib/url/price-view';
import type { PriceView } from '@/types/money';
import { Link } from './Link';
import { useShownPrices } from './PriceView';

/** This page's address with another market or currency. */
export function withOtherPrices(
  path: string,
  query: string,
  from: PriceView,
  to: PriceView,
): string {
  const params = keptParams(query, from);
  params.delete('market');
  for (const [key, value] of priceViewFields(to)) params.set(key, value);
  return params.size > 0 ? `${path}?${params}` : path;
}

/** Leads to the same page in another market. */
export function SwitchPrices({ to, children }: { to: PriceView; children: ReactNode }): ReactNode {
  const { view } = useShownPrices();
  const href = withOtherPrices(usePathname(), String(useSearchParams()), view, to);
  return (
    <Link href={href} isExact scroll={false} rel="nofollow" className="link">
      {children}
    </Link>
  );
}
