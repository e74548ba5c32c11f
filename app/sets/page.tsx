import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { plainMetadata, plainPage } from '@/app/plain-page';
import { type PageProps } from '@/app/request';
import { SetsScreen } from '@/components/sets/SetsScreen';
import { answerSets } from '@/lib/browse/sets';
import { setsHref } from '@/lib/url/links';
import { readSearch } from '@/lib/url/schema';

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const { game } = readSearch(await searchParams).search;
  const description = 'Every set by game and year, with its number of cards and their total value.';
  return plainMetadata({ title: 'Sets', description, path: setsHref({ game }) });
}

export default async function SetsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search } = readSearch(await searchParams);
  return plainPage(search, async (site, visitor) => (
    <SetsScreen search={search} sets={await answerSets(site, search, visitor)} />
  ));
}
