'use client';

import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { withPriceView } from '@/lib/url/price-view';
import { useShownPrices } from './PriceView';

interface Props extends ComponentProps<typeof NextLink> {
  href: string;
  /** The link names its own market and currency, so the page's are not added. */
  isExact?: boolean;
}

/** Every page here is dynamic, so a prefetch would only cost a request for each link on screen. */
export function Link({ href, isExact, ...props }: Props): ReactNode {
  const { view } = useShownPrices();
  return <NextLink prefetch={false} {...props} href={isExact ? href : withPriceView(href, view)} />;
}
