'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { queryString } from '@/lib/url/links';
import { useSearch } from './SearchState';

const REFRESH_DELAY_MS = 50;

/**
 * If the visitor navigated on before results arrived, that history entry holds the previous
 * search's results. This refetches when Back or Forward lands on such an entry.
 */
export function RefreshStaleResults({ shown }: { shown: string }): null {
  const router = useRouter();
  const { search, isPending } = useSearch();
  const wanted = queryString(search);

  useEffect(() => {
    if (isPending || wanted === shown) return;
    const timer = setTimeout(() => router.refresh(), REFRESH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [wanted, shown, isPending, router]);

  useEffect(() => () => void document.body.style.removeProperty('min-height'), []);
  return null;
}
