import type { ReactNode } from 'react';
import { ownersPage, privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { ReviewScreen } from '@/components/collection/ReviewScreen';
import { readSearch } from '@/lib/url/schema';

export const metadata = privateMetadata('Lines to review');

export default async function ReviewPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { page } = readSearch(await searchParams).search;
  return ownersPage(await searchParams, async ({ store, collection }) => (
    <ReviewScreen lines={await store.inReview(collection.id)} page={page} />
  ));
}
