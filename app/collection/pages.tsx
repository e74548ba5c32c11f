// What the collection's pages share.
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { plainPage } from '@/app/plain-page';
import type { RawParams } from '@/app/request';
import { Welcome } from '@/components/collection/Welcome';
import { NotFound } from '@/components/site/NotFound';
import type { OpenCollection } from '@/lib/collection/edits';
import { settings } from '@/lib/settings';
import type { Site } from '@/lib/site/site';
import { readSearch } from '@/lib/url/schema';
import type { Visitor } from '@/types/live';
import type { Pricing } from '@/types/money';
import { keyIn, openByKey } from './owner';

export const privateMetadata = (title: string): Metadata => ({
  title,
  robots: { index: false, follow: false },
});

export async function binderNames(open: OpenCollection | null): Promise<string[]> {
  return open ? [...(await open.store.binders(open.collection.id)).values()] : [];
}

export const welcome = (): ReactNode => <Welcome takesNew={settings().COLLECTIONS === 'on'} />;

type Content<Open> = (
  open: Open,
  page: { site: Site; visitor: Visitor; pricing: Pricing },
) => ReactNode | Promise<ReactNode>;

/** A page that also serves a browser without a collection. */
export function collectionPage(
  params: RawParams,
  content: Content<OpenCollection | null>,
): Promise<ReactNode> {
  return plainPage(readSearch(params).search, async (site, visitor, pricing) =>
    settings().COLLECTIONS === 'off' ? (
      <NotFound />
    ) : (
      content(await openByKey(site, keyIn(await headers())), { site, visitor, pricing })
    ),
  );
}

export function ownersPage(
  params: RawParams,
  content: Content<OpenCollection>,
): Promise<ReactNode> {
  return collectionPage(params, (open, page) => (open ? content(open, page) : welcome()));
}
