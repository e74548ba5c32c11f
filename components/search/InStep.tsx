'use client';

import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { queryString } from '@/lib/url/links';
import { useSearch } from './SearchState';

const SETTLED_MS = 50;

/**
 * A history entry whose results never arrived holds the results of the one before. When Back or
 * Forward lands on such an entry, this fetches the right ones.
 */
export function InStep({ shown }: { shown: string }): null {
  const router = useRouter();
  const { search, isPending } = useSearch();
  const wanted = queryString(search);

  useEffect(() => {
    if (isPending || wanted === shown) return;
    const timer = setTimeout(() => router.refresh(), SETTLED_MS);
    return () => clearTimeout(timer);
  }, [wanted, shown, isPending, router]);

  useEffect(() => () => void document.body.style.removeProperty('min-height'), []);
  return null;
}
