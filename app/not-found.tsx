import type { ReactNode } from 'react';
import { EmptyState } from '@/components/site/EmptyState';
import { Link } from '@/components/site/Link';
import { plainPage } from './plain-page';

export const metadata = { title: 'Not found' };

export default function NotFound(): Promise<ReactNode> {
  return plainPage(() => (
    <EmptyState title="No such card or page" level="h1">
      <p>The link may be mistyped, or the card is not in this catalogue. Search for it above.</p>
      <Link href="/sets" className="button">
        Browse the sets
      </Link>
    </EmptyState>
  ));
}
