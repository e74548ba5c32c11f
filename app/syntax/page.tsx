import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { plainMetadata, plainPage } from '@/app/plain-page';
import { SyntaxGuide } from '@/components/syntax/SyntaxGuide';

export function generateMetadata(): Promise<Metadata> {
  const description = 'Keywords and operators for narrowing a search from the box, with examples.';
  return plainMetadata({ title: 'Search syntax', description, path: '/syntax' });
}

export default function SyntaxPage(): Promise<ReactNode> {
  return plainPage(() => <SyntaxGuide />);
}
