import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { plainMetadata, plainPage } from '@/app/plain-page';
import { SavedScreen } from '@/components/saved/SavedScreen';

export async function generateMetadata(): Promise<Metadata> {
  const description = 'The searches saved in this browser, and what has changed in each.';
  const page = await plainMetadata({ title: 'Saved searches', description, path: '/saved' });
  return { ...page, robots: { index: false } };
}

export default function SavedPage(): Promise<ReactNode> {
  return plainPage(() => <SavedScreen />);
}
