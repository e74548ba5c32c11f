'use client';

import { use, type ReactNode } from 'react';

const parsed =
  globalThis.document?.readyState === 'loading' &&
  new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

/**
 * Delays hydration until the document is fully parsed. If page data arrives during hydration, React
 * in Next 15 rebuilds the page and loses what the visitor typed.
 */
export function DeferHydration({ children }: { children: ReactNode }): ReactNode {
  if (parsed) use(parsed);
  return children;
}
