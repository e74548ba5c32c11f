import type { ReactNode } from 'react';
import { NotFound } from '@/components/site/NotFound';
import { Shell } from '@/components/site/Shell';

export const metadata = { title: 'Not found' };

// Next sends this along with every page, in case it is needed, so it asks nothing of the catalogue.
export default function NotFoundPage(): ReactNode {
  return (
    <Shell>
      <NotFound />
    </Shell>
  );
}
