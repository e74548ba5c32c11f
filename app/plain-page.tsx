import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Failure } from '@/components/site/Failure';
import { Shell } from '@/components/site/Shell';
import { bannerOf } from '@/lib/site/banner';
import type { Site } from '@/lib/site/site';
import type { Visitor } from '@/types/live';
import type { Pricing, PriceView } from '@/types/money';
import { describePage, FAILED_PAGE } from './metadata';
import { fromSite } from './request';

export function failedPage(message?: string): ReactNode {
  return (
    <Shell>
      <Failure message={message} />
    </Shell>
  );
}

/** A page with nothing of its own in the frame, around what `content` makes of the catalogue. */
export function plainPage(
  view: PriceView,
  content: (site: Site, visitor: Visitor, pricing: Pricing) => ReactNode | Promise<ReactNode>,
): Promise<ReactNode> {
  return fromSite(async (site, visitor) => {
    const pricing = await site.catalogue.pricing(view);
    const banner = await bannerOf(site, pricing.market);
    return <Shell {...{ banner, pricing }}>{await content(site, visitor, pricing)}</Shell>;
  }, failedPage);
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
