'use client';

import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { ReactNode } from 'react';
import { inKeyOrder } from '@/lib/url/links';

export function UrlAdapter({ children }: { children: ReactNode }): ReactNode {
  return <NuqsAdapter processUrlSearchParams={inKeyOrder}>{children}</NuqsAdapter>;
}
