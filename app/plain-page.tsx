import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Failure } from '@/components/site/Failure';
import { NotFound } from '@/components/site/NotFound';
import { Shell } from '@/components/site/Shell';
import { setStatus } from '@/lib/response-status';
import type { Site } from '@/lib/search/site';
import { describePage, FAILED_PAGE } from './metadata';
import { fromSite } from './request';

/** Any page but the search: the site's frame around what `content` makes of the catalogue. */
export function plainPage(
  content: (site: Site) => ReactNode | Promise<ReactNode>,
): Promise<ReactNode> {
  return fromSite(
    async (site) => <Shell isDemo={site.isDemo}>{await content(site)}</Shell>,
    () => (
      <Shell isDemo={false}>
        <Failure />
      </Shell>
    ),
  );
}

/** The content of a page that does not exist, with the status to match. */
export function missing(): ReactNode {
  return setStatus(404) ? <NotFound /> : notFound();
}

export function plainMetadata(page: {
  title: string;
  description: string;
  path: string;
}): Promise<Metadata> {
  return fromSite(
    async ({ isDemo }) => describePage({ ...page, isDemo }),
    () => FAILED_PAGE,
  );
}
