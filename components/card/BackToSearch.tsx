'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { Icon } from '@/components/site/Icon';
import { Link } from '@/components/site/Link';
import { LAST_SEARCH_KEY } from './RememberSearch';

function lastSearch(): string | null {
  try {
    const href = sessionStorage.getItem(LAST_SEARCH_KEY);
    return href && /^\/(?:\?|collection|shared\/)/.test(href) ? href : null;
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
