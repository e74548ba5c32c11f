'use client';

import { useQueryStates } from 'nuqs';
import { createContext, use, useTransition, type ReactNode } from 'react';
import { searchParsers } from '@/lib/url/keys';
import { queryString } from '@/lib/url/links';
import { changeSearch } from '@/lib/url/search';
import type { Search } from '@/types/search';

export type Change = Partial<Search> | ((search: Search) => Partial<Search>);

interface SearchState {
  /** As the visitor last set it, which may be ahead of the results. */
  search: Search;
  isPending: boolean;
  /** Writes a change to the URL in one update, and answers with the search that results. */
  change(change: Change, history?: 'push' | 'replace'): Search;
}

const Context = createContext<SearchState | null>(null);

export function useSearch(): SearchState {
  const state = use(Context);
  if (!state) throw new Error('useSearch needs a SearchProvider above it.');
  return state;
}

/** The one writer of the URL. While the server works, the style sheet dims the old results. */
export function SearchProvider({ children }: { children: ReactNode }): ReactNode {
  const [isPending, startTransition] = useTransition();
  const [search, setSearch] = useQueryStates(searchParsers, { shallow: false, startTransition });

  const change: SearchState['change'] = (asked, history = 'push') => {
    let changed: Search = search;
    // From nuqs's latest state, not this render's: five quick ticks must add up.
    void setSearch(
      (latest) => {
        changed = changeSearch(latest, typeof asked === 'function' ? asked(latest) : asked);
        return queryString(changed) === queryString(latest) ? {} : changed;
      },
      { history },
    );
    // Fewer results make a shorter page, which would pull the clicked control from under the pointer.
    document.body.style.minHeight =
      scrollY > 0 && !('page' in asked) ? `${scrollY + innerHeight}px` : '';
    return changed;
  };

  return (
    <Context value={{ search, isPending, change }}>
      <div className="contents" data-pending={isPending || undefined}>
        {children}
      </div>
    </Context>
  );
}
