import type { ReactNode } from 'react';
import { holdingsPage } from '@/app/collection/holdings-page';
import { privateMetadata } from '@/app/collection/pages';
import type { PageProps } from '@/app/request';
import { EmptyState } from '@/components/site/EmptyState';
import { sharePath } from '@/lib/url/collection';

export const metadata = privateMetadata('Shared cards');

export default async function SharedPage({
  params,
  searchParams,
}: PageProps<{ id: string }>): Promise<ReactNode> {
  return holdingsPage(
    sharePath((await params).id),
    await searchParams,
    <EmptyState title="These cards are not shared" level="h1">
      <p>Their owner has ended the share, or the link is mistyped.</p>
    </EmptyState>,
  );
}
