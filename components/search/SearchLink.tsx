'use client';

import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { searchHref } from '@/lib/url/links';
import { changeSearch } from '@/lib/url/search';
import type { Search } from '@/types/search';
import { isPlainClick } from './clicks';
import { useSearch } from './SearchState';

/** A change to the search as a canonical link, which goes through nuqs once scripts run. */
export function SearchLink({
  to,
  ...anchor
}: { to: Partial<Search> } & ComponentProps<'a'>): ReactNode {
  const { search, change } = useSearch();

  function follow(event: MouseEvent): void {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    change(to);
    if (!('page' in to)) return;
    const results = document.getElementById('results');
    results?.focus({ preventScroll: true });
    results?.scrollIntoView();
  }

  return (
    <a {...anchor} href={searchHref(changeSearch(search, to))} data-edits-search onClick={follow} />
  );
}
