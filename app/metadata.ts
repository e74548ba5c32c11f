import type { Metadata } from 'next';
import { siteUrl } from '@/lib/settings';

export const SITE_DESCRIPTION =
  'Search trading cards of every game by name, set or number, and see at once what they are worth.';

interface Page {
  title: string;
  description: string;
  /** The canonical path. */
  path: string;
  picture?: string | null;
  /** The path of its feed. */
  feed?: string;
  isDemo: boolean;
}

/** What a bookmark, a link preview and a crawler read. */
export function describePage({ title, description, path, picture, feed, isDemo }: Page): Metadata {
  const url = siteUrl() + path;
  const told = isDemo ? `${description} These are sample prices from a demo.` : description;
  return {
    title,
    description: told,
    alternates: {
      canonical: url,
      ...(feed && { types: { 'application/atom+xml': siteUrl() + feed } }),
    },
    openGraph: {
      title,
      description: told,
      url,
      siteName: 'Cardsift',
      type: 'website',
      images: picture ?? [],
    },
    twitter: { card: 'summary' },
    ...(isDemo && { robots: { index: false } }),
  };
}

export const FAILED_PAGE: Metadata = { title: 'Something went wrong', robots: { index: false } };
