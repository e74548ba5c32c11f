import type { ReactNode } from 'react';
import { PlainSearchBar } from '@/components/search/PlainSearchBar';
import type { SiteBanner } from '@/types/answer';
import { Banner } from './Banner';
import { Link } from './Link';

const SECTIONS = { '/sets': 'Sets', '/list': 'List', '/saved': 'Saved', '/syntax': 'Syntax' };

interface Props {
  /** Absent where the catalogue was not read. */
  banner?: SiteBanner;
  /** By default a box that searches on Enter. */
  searchBar?: ReactNode;
  children: ReactNode;
}

/** The frame of every page. */
export function Shell({ banner, searchBar = <PlainSearchBar />, children }: Props): ReactNode {
  return (
    <>
      <header>
        <a href="#content" className="skip-link">
          Skip to the content
        </a>
        {banner && <Banner {...banner} />}
        <div className="page masthead-grid">
          <Link href="/" className="wordmark">
            Cardsift
          </Link>
          <nav aria-label="Site">
            {Object.entries(SECTIONS).map(([href, label]) => (
              <Link key={href} href={href}>
                {label}
              </Link>
            ))}
          </nav>
          {searchBar}
        </div>
      </header>
      <main id="content" className="page grow pb-14 lg:pt-1">
        {children}
      </main>
      <footer className="border-t border-line py-6 text-small text-muted">
        <p className="page">
          {banner?.isDemo
            ? 'Card facts are from the npm packages @flesh-and-blood/cards and pokemon-tcg-pocket-database. The prices are generated.'
            : 'Prices are market estimates in US dollars, not offers.'}{' '}
          Card names and pictures belong to their publishers.
        </p>
      </footer>
    </>
  );
}
