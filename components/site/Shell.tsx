import type { ReactNode } from 'react';
import { PlainSearchBar } from '@/components/search/PlainSearchBar';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { viewOf } from '@/lib/url/price-view';
import type { SiteBanner } from '@/types/answer';
import type { Pricing } from '@/types/money';
import { Banner } from './Banner';
import { CurrencyPicker } from './CurrencyPicker';
import { Link } from './Link';
import { IgnoredNotice } from './Notices';
import { PriceViewProvider } from './PriceView';

const SECTIONS = { '/sets': 'Sets', '/list': 'Price a list', '/saved': 'Saved', '/syntax': 'Help' };

interface Props {
  /** Absent where the catalogue was not read. */
  banner?: SiteBanner;
  pricing?: Pricing;
  /** The form that holds the page's content, on a page that no link leads back to. */
  formId?: string;
  /** By default a box that searches on Enter. */
  searchBar?: ReactNode;
  children: ReactNode;
}

/** The frame of every page. */
export function Shell({
  banner,
  pricing = IN_DOLLARS,
  formId,
  searchBar = <PlainSearchBar />,
  children,
}: Props): ReactNode {
  const currencies = Object.keys(pricing.rates?.perEuro ?? {}).sort();
  return (
    <PriceViewProvider view={viewOf(pricing)} formId={formId}>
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
          <div className="masthead-search">
            {searchBar}
            {currencies.length > 0 && <CurrencyPicker currencies={currencies} />}
          </div>
        </div>
      </header>
      <main id="content" className="page grow pb-14 lg:pt-1">
        <IgnoredNotice ignored={pricing.ignored} />
        {children}
      </main>
      <footer className="border-t border-line py-6 text-small text-muted">
        <p className="page">
          {banner?.isDemo
            ? 'Card facts are from the npm packages @flesh-and-blood/cards and pokemon-tcg-pocket-database. The prices are generated.'
            : `Prices are market estimates in ${pricing.currency === 'USD' ? 'US dollars' : pricing.currency}, not offers.`}{' '}
          Card names and pictures belong to their publishers.
        </p>
      </footer>
    </PriceViewProvider>
  );
}
