'use client';

import type { ReactNode } from 'react';
import { useSearch } from '@/components/search/SearchState';
import { CopyLink } from '@/components/site/CopyLink';
import { searchHref } from '@/lib/url/links';

/** Copies the search as the controls show it, which may be ahead of the results. */
export function CopySearchLink(): ReactNode {
  return <CopyLink path={searchHref(useSearch().search)} />;
}
