'use client';

import type { ReactNode } from 'react';
import { EmptyState } from './EmptyState';
import { Link } from './Link';

/** A client component, because Next would otherwise send its markup along with every page. */
export function NotFound(): ReactNode {
  return (
    <EmptyState title="No such card or page" level="h1">
      <p>The link may be mistyped, or the card is not in this catalogue. Search for it above.</p>
      <Link href="/sets" className="button">
        Browse the sets
      </Link>
    </EmptyState>
  );
}
