'use client';

import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { ReactNode } from 'react';
import { inKeyOrder } from '@/lib/url/links';

/** In the search page and not the layout, which would get a second copy of nuqs in its own bundle. */
export function UrlAdapter({ children }: { children: ReactNode }): ReactNode {
  return <NuqsAdapter processUrlSearchParams={inKeyOrder}>{children}</NuqsAdapter>;
}
