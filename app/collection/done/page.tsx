// Where a change leads without JavaScript.
import type { ReactNode } from 'react';
import { ownersPage, privateMetadata } from '@/app/collection/pages';
import { paramsOf, type PageProps } from '@/app/request';
import { ChangeForm } from '@/components/collection/ChangeForm';
import { CollectionPage } from '@/components/collection/CollectionNav';
import { OwnerNotices } from '@/components/collection/OwnerTools';
import { COLLECTION_PATH, holdingPath } from '@/lib/url/collection';

export const metadata = privateMetadata('Your collection');

export default async function DonePage({ searchParams }: PageProps): Promise<ReactNode> {
  const params = paramsOf(await searchParams);
  const revision = Number(/^\d{1,15}$/.exec(params.get('change') ?? '')?.[0] ?? 0);
  // Only a path on this site.
  const back = /^\/(?![/\\])[^\s]*$/.exec(params.get('back') ?? '')?.[0] ?? COLLECTION_PATH;
  return ownersPage(await searchParams, async ({ store, collection }) => {
    const [change] = await store.changes(collection.id, { revision });
    return (
      <CollectionPage title={change?.label ?? 'Done'}>
        <OwnerNotices isNew={revision === 1} inReview={0} />
        <ChangeForm fields={{ do: 'undo', revision, back }} className="flex flex-wrap gap-2">
          <a href={back} className="button primary">
            Go on
          </a>
          {change?.canUndo && <button className="button">Undo</button>}
          {change?.holding && (
            <a href={holdingPath(change.holding.id)} className="button">
              Details
            </a>
          )}
        </ChangeForm>
      </CollectionPage>
    );
  });
}
