'use client';

import type { ReactNode } from 'react';
import { useSearch } from '@/components/search/SearchState';

/** The old results stay, dimmed, until the new ones are there. */
export function Busy({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="dims" aria-busy={useSearch().isPending}>
      {children}
    </div>
  );
}
