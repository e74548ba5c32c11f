import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HomeScreen } from '@/components/home/HomeScreen';
import { ResultsScreen } from '@/components/results/ResultsScreen';
import { SearchShell } from '@/components/search/SearchShell';
import { Failure } from '@/components/site/Failure';
import { answerHome } from '@/lib/browse/home';
import { labelsOf } from '@/lib/search/run';
import { answerSearch } from '@/lib/search/results';
import { settings, siteUrl } from '@/lib/settings';
import { bannerOf } from '@/lib/site/banner';
import { describeSearch } from '@/lib/url/describe';
import { feedHref, searchHref } from '@/lib/url/links';
import { viewOf } from '@/lib/url/price-view';
import { readSearch } from '@/lib/url/schema';
import { isHome } from '@/lib/url/search';
import { describePage, FAILED_PAGE, SITE_DESCRIPTION } from './metadata';
import { fromSite, type PageProps } from './request';

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const { search } = readSearch(await searchParams);
  return fromSite(
    async ({ catalogue, isDemo }) => {
      if (isHome(search)) {
        const title = 'Cardsift · Trading card prices';
        return describePage({ title, description: SITE_DESCRIPTION, path: '/', isDemo });
      }
      const shown = { ...search, ...viewOf(await catalogue.pricing(search)) };
      const title = describeSearch(shown, await labelsOf(catalogue));
      const description = `Trading card prices and their trends for: ${title}.`;
      return describePage({
        title,
        description,
        path: searchHref(search),
        feed: feedHref(shown),
        isDemo,
      });
    },
    () => FAILED_PAGE,
  );
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search, ignored } = readSearch(await searchParams);
  return fromSite(
    async (site, visitor) => {
      const { CARD_IMAGES: pictures, CSV_EXPORT: canExport } = settings();
      if (isHome(search)) {
        const home = await answerHome(site, visitor, search);
        const banner = await bannerOf(site, home.pricing.market);
        return (
          <SearchShell search={search} banner={banner} pricing={home.pricing}>
            <HomeScreen {...{ home, ignored, pictures }} />
          </SearchShell>
        );
      }
      const answer = await answerSearch(site, search, visitor);
      const { pricing, total } = answer;
      const banner = await bannerOf(site, pricing.market);
      const shown = { ...search, ...viewOf(pricing), page: 1 };
      const title = describeSearch(shown, await labelsOf(site.catalogue));
      return (
        <SearchShell {...{ search, banner, pricing }} found={{ total, title }}>
          <ResultsScreen
            feedUrl={siteUrl() + feedHref(shown)}
            firstSync={banner.firstSync}
            {...{ search, answer, title, ignored, pictures, canExport }}
          />
        </SearchShell>
      );
    },
    (message) => (
      <SearchShell search={search}>
        <Failure message={message} />
      </SearchShell>
    ),
  );
}
