import type { ReactNode } from 'react';
import type { PageProps } from '@/app/request';
import { NotFound } from '@/components/site/NotFound';
import { settings } from '@/lib/settings';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { holdingsPage } from './holdings-page';
import { privateMetadata, welcome } from './pages';

export const metadata = privateMetadata('Your collection');

export default async function CollectionPage({ searchParams }: PageProps): Promise<ReactNode> {
  return holdingsPage(
    COLLECTION_PATH,
    await searchParams,
    settings().COLLECTIONS === 'off' ? <NotFound /> : welcome(),
  );
}
