'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';

const KEY = 'cardsift:last-search';

/** Notes, for this tab, the search that a card may be opened from. */
export function RememberSearch({ href }: { href: string }): null {
  useEffect(() => {
    try {
      sessionStorage.setItem(KEY, href);
    } catch {
      // Storage is blocked, so a card links to a search for its name instead.
    }
  }, [href]);
  return null;
}

function lastSearch(): string | null {
  try {
    const href = sessionStorage.getItem(KEY);
    return href?.startsWith('/?') ? href : null;
  } catch {
    return null;
  }
}

/** Leads to this tab's last search. The card's own URL carries none, so that it stays canonical. */
export function BackToSearch({ otherwise }: { otherwise: string }): ReactNode {
  const [href, setHref] = useState(otherwise);
  useEffect(() => setHref(lastSearch() ?? otherwise), [otherwise]);
  return (
    <Link href={href} className="link -ml-1 inline-flex items-center gap-0.5 py-1 text-small">
      <Icon name="left" />
      Back to the search
    </Link>
  );
}
