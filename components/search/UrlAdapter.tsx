'use client';

import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { use, type ReactNode } from 'react';
import { inKeyOrder } from '@/lib/url/links';

// Next 15's React loses its place when the page's data arrives in the middle of hydration, and then
// rebuilds the page, without what was typed. So hydration waits for the end of the document.
const parsed =
  globalThis.document?.readyState === 'loading' &&
  new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

export function UrlAdapter({ children }: { children: ReactNode }): ReactNode {
  if (parsed) use(parsed);
  return <NuqsAdapter processUrlSearchParams={inKeyOrder}>{children}</NuqsAdapter>;
}
