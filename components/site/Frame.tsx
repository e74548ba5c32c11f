'use client';

import type { ReactNode } from 'react';
import { useCollection } from '@/components/collection/CollectionState';
import { PlainSearchBar } from '@/components/search/PlainSearchBar';
import { COLLECTION_PATH } from '@/lib/url/collection';
import type { Currency } from '@/types/money';
import { CurrencyPicker } from './CurrencyPicker';
import { Link } from './Link';
import { PriceViewProvider, type ShownPrices } from './PriceView';

const SECTIONS = {
  '/sets': 'Sets',
  '/list': 'Price a list',
  [COLLECTION_PATH]: 'Collection',
  '/saved': 'Saved',
  '/syntax': 'Help',
};

interface Props extends ShownPrices {
  /** Those that there are rates for. */
  currencies: Currency[];
  banner: ReactNode;
  /** By default a box that searches on Enter. */
  searchBar?: ReactNode;
  /** What the footer says of the prices. */
  footnote: string;
  children: ReactNode;
}

/** Every page's header and footer. A client component, so that their markup is not sent again with each search. */
export function Frame({
  currencies,
  banner,
  searchBar = <PlainSearchBar />,
  footnote,
  children,
  ...shown
}: Props): ReactNode {
  const { isOn } = useCollection();
  const sections = Object.entries(SECTIONS).filter(([href]) => isOn || href !== COLLECTION_PATH);
  return (
    <PriceViewProvider {...shown} currencies={currencies}>
      <header>
        <a href="#content" className="skip-link">
          Skip to the content
        </a>
        {banner}
        <div className="page masthead-grid">
          <Link href="/" className="wordmark">
            Cardsift
          </Link>
          <nav aria-label="Site">
            {sections.map(([href, label]) => (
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
        {children}
      </main>
      <footer className="border-t border-line py-6 text-small text-muted">
        <p className="page">{footnote} Card names and pictures belong to their publishers.</p>
      </footer>
    </PriceViewProvider>
  );
}
