'use client';

import { useEffect } from 'react';

export const LAST_SEARCH_KEY = 'cardsift:last-search';

/** Notes, for this tab, the search that a card may be opened from. */
export function RememberSearch({ href }: { href: string }): null {
  useEffect(() => {
    try {
      sessionStorage.setItem(LAST_SEARCH_KEY, href);
    } catch {
      // Storage is blocked, so a card links to a search for its name instead.
    }
  }, [href]);
  return null;
}
