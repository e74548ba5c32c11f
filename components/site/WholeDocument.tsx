'use client';

import { use, type ReactNode } from 'react';

const parsed =
  globalThis.document?.readyState === 'loading' &&
  new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

/**
 * Holds hydration until the document has all arrived. Next 15's React loses its place when the page's
 * data comes in the middle of it, and then rebuilds the page, without what was typed.
 */
export function WholeDocument({ children }: { children: ReactNode }): ReactNode {
  if (parsed) use(parsed);
  return children;
}
