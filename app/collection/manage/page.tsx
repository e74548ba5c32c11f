import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { isHttps, keyIn, otherCollections } from '@/app/collection/owner';
import { binderNames, collectionPage, privateMetadata, welcome } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { ManageScreen, OtherCollections } from '@/components/collection/ManageScreen';
import { settings } from '@/lib/settings';
import { keyLink } from '@/lib/url/collection';

export const metadata = privateMetadata('Your collection’s link');

const CHANGES_SHOWN = 8;

export default async function ManagePage({ searchParams }: PageProps): Promise<ReactNode> {
  return collectionPage(await searchParams, async (open) => {
    const sent = await headers();
    const others = [...(await otherCollections(sent)).values()];
    if (!open) return others.length > 0 ? <OtherCollections others={others} /> : welcome();
    const { store, collection } = open;
    // No cache shares this page, so the address that its owner used is safe to repeat.
    const origin =
      settings().SITE_URL ?? `${isHttps(sent) ? 'https' : 'http'}://${sent.get('host')}`;
    return (
      <ManageScreen
        link={keyLink(origin, keyIn(sent))}
        others={others}
        binders={await binderNames(open)}
        shares={await store.shares(collection.id)}
        changes={await store.changes(collection.id, {}, CHANGES_SHOWN)}
      />
    );
  });
}
