import type { ReactNode } from 'react';
import { FollowFirstSync } from '@/components/site/FirstSync';
import { Shell } from '@/components/site/Shell';
import { countOf } from '@/lib/format/counts';
import { queryString } from '@/lib/url/links';
import type { SiteBanner } from '@/types/answer';
import type { Pricing } from '@/types/money';
import type { Search } from '@/types/search';
import { RefreshStaleResults } from './RefreshStaleResults';
import { SearchBar } from './SearchBar';
import { SearchProvider } from './SearchState';
import { UrlAdapter } from './UrlAdapter';

interface Props {
  search: Search;
  banner?: SiteBanner;
  pricing?: Pricing;
  found?: { total: number; title: string };
  children: ReactNode;
}

/** The same frame around home, results and failure, so that the box is never remounted. */
export function SearchShell({ search, banner, pricing, found, children }: Props): ReactNode {
  return (
    <UrlAdapter>
      <SearchProvider path={search.path}>
        <Shell banner={banner} pricing={pricing} searchBar={<SearchBar />}>
          <p role="status" className="sr-only">
            {found && `${countOf(found.total, 'match', 'matches')} for ${found.title}`}
          </p>
          {children}
          {/* Real results hold still, or a card would move from under the pointer. */}
          {banner?.firstSync && (banner.isDemo || !found?.total) && (
            <FollowFirstSync sync={banner.firstSync} />
          )}
          <RefreshStaleResults shown={queryString(search)} />
        </Shell>
      </SearchProvider>
    </UrlAdapter>
  );
}
