'use client';

import type { ReactNode } from 'react';
import { useSearch } from '@/components/search/SearchState';
import { useIsSlow } from '@/components/search/use-is-slow';

/** The old results stay until the new ones are there, and are dimmed if those are slow to come. */
export function Busy({ children }: { children: ReactNode }): ReactNode {
  const { isPending } = useSearch();
  const isSlow = useIsSlow(isPending);
  return (
    <div className="dims" aria-busy={isPending} data-slow={isSlow || undefined}>
      {children}
    </div>
  );
}
