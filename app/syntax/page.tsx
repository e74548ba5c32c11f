import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { plainMetadata, plainPage } from '@/app/plain-page';
import type { PageProps } from '@/app/request';
import { SyntaxGuide } from '@/components/syntax/SyntaxGuide';
import { readSearch } from '@/lib/url/schema';

export function generateMetadata(): Promise<Metadata> {
  const description = 'Keywords and operators for narrowing a search from the box, with examples.';
  return plainMetadata({ title: 'Search help', description, path: '/syntax' });
}

export default async function SyntaxPage({ searchParams }: PageProps): Promise<ReactNode> {
  return plainPage(readSearch(await searchParams).search, () => <SyntaxGuide />);
}
