import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { plainMetadata, plainPage } from '@/app/plain-page';
import type { PageProps } from '@/app/request';
import { SavedScreen } from '@/components/saved/SavedScreen';
import { readSearch } from '@/lib/url/schema';

export async function generateMetadata(): Promise<Metadata> {
  const description = 'The searches and lists saved in this browser, and what has changed in each.';
  const page = await plainMetadata({
    title: 'Saved searches and lists',
    description,
    path: '/saved',
  });
  return { ...page, robots: { index: false } };
}

export default async function SavedPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search } = readSearch(await searchParams);
  return plainPage(search, (_site, _visitor, { rates }) => <SavedScreen rates={rates} />);
}
