'use client';

import { useSearchParams } from 'next/navigation';
import { useQueryStates } from 'nuqs';
import { createContext, use, useEffect, useRef, useTransition, type ReactNode } from 'react';
import { URL_KEYS } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { withoutForeignBounds } from '@/lib/url/price-view';
import { changeSearch, searchAt } from '@/lib/url/search';
import type { Search } from '@/types/search';
import { linkLeavingSearch } from './clicks';

type Change = Partial<Search> | ((search: Search) => Partial<Search>);

interface SearchState {
  /** As the visitor last set it, which may be ahead of the results. */
  search: Search;
  isPending: boolean;
  /** Writes a change to the URL in one update, and returns the resulting search. */
  change(change: Change, history?: 'push' | 'replace'): Search;
}

const Context = createContext<SearchState | null>(null);

export function useSearch(): SearchState {
  const state = use(Context);
  if (!state) throw new Error('useSearch needs a SearchProvider above it.');
  return state;
}

/** The only code that writes the search to the URL. */
export function SearchProvider({
  path,
  children,
}: {
  path?: string;
  children: ReactNode;
}): ReactNode {
  const [isPending, startTransition] = useTransition();
  const [inUrl, setSearch] = useQueryStates(URL_KEYS, { shallow: false, startTransition });
  const params = useSearchParams();
  const asRead = (state: Search): Search =>
    searchAt(withoutForeignBounds(state, (bound) => params?.get(bound)).search, path);
  const search = asRead(inUrl);

  const queued = useRef<Promise<unknown>>(null);

  // nuqs writes the URL asynchronously, which would undo a link click. Delay the click until then.
  useEffect(() => {
    const onClick = (event: MouseEvent): void => {
      const link = linkLeavingSearch(event);
      if (!link || !queued.current) return;
      event.preventDefault();
      void queued.current.finally(() => link.click());
    };
    addEventListener('click', onClick, true);
    return () => removeEventListener('click', onClick, true);
  }, []);

  const change: SearchState['change'] = (asked, history = 'push') => {
    let changed: Search = search;
    // Use nuqs's latest state, not this render's, so that quick changes are not lost.
    queued.current = setSearch(
      (state) => {
        const latest = asRead(state);
        changed = changeSearch(latest, typeof asked === 'function' ? asked(latest) : asked);
        return queryString(changed) === queryString(latest) ? {} : changed;
      },
      { history },
    ).finally(() => (queued.current = null));
    // Fewer results make a shorter page, which would pull the clicked control from under the pointer.
    document.body.style.minHeight =
      scrollY > 0 && !('page' in asked) ? `${scrollY + innerHeight}px` : '';
    return changed;
  };

  return <Context value={{ search, isPending, change }}>{children}</Context>;
}
