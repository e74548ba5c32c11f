import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { HomeScreen } from '@/components/home/HomeScreen';
import { ResultsScreen } from '@/components/results/ResultsScreen';
import { SearchShell } from '@/components/search/SearchShell';
import { Failure } from '@/components/site/Failure';
import { answerHome } from '@/lib/browse/home';
import { labelsOf } from '@/lib/search/run';
import { answerSearch } from '@/lib/search/results';
import { settings } from '@/lib/settings';
import { bannerOf } from '@/lib/site/banner';
import { describeSearch } from '@/lib/url/describe';
import { searchHref } from '@/lib/url/links';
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
      const title = describeSearch(search, await labelsOf(catalogue));
      const description = `Trading card prices and their trends for: ${title}.`;
      return describePage({ title, description, path: searchHref(search), isDemo });
    },
    () => FAILED_PAGE,
  );
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { search, ignored } = readSearch(await searchParams);
  return fromSite(
    async (site, visitor) => {
      const { CARD_IMAGES: pictures, CSV_EXPORT: canExport } = settings();
      const shell = { search, banner: await bannerOf(site) };
      if (isHome(search)) {
        const home = await answerHome(site, visitor);
        return (
          <SearchShell {...shell}>
            <HomeScreen {...{ home, ignored, pictures }} />
          </SearchShell>
        );
      }
      const answer = await answerSearch(site, search, visitor);
      const title = describeSearch({ ...search, page: 1 }, await labelsOf(site.catalogue));
      return (
        <SearchShell {...shell} found={{ total: answer.total, title }}>
          <ResultsScreen {...{ search, answer, title, ignored, pictures, canExport }} />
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
