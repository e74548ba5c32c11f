import type { ReactNode } from 'react';
import { collectionPage, privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { OpenForm } from '@/components/collection/OpenForm';
import { countOf } from '@/lib/format/counts';

export const metadata = privateMetadata('Open a collection');

export default async function OpenPage({ searchParams }: PageProps): Promise<ReactNode> {
  return collectionPage(await searchParams, (open) => (
    <CollectionPage title="Open a collection here?">
      <p>Do so only if the link is your own: whoever else has it sees the cards that you add.</p>
      {open && (
        <p className="notice mb-0">
          This browser already has a collection, with {countOf(open.collection.size, 'holding')}. It
          is kept, and you can switch back to it under “Link and sharing”.
        </p>
      )}
      <OpenForm />
    </CollectionPage>
  ));
}
