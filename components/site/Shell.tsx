import type { ReactNode } from 'react';
import { IN_DOLLARS } from '@/lib/prices/pricing';
import { viewOf } from '@/lib/url/price-view';
import type { SiteBanner } from '@/types/answer';
import type { Pricing } from '@/types/money';
import { Banner } from './Banner';
import { Frame } from './Frame';
import { IgnoredNotice } from './Notices';

const DEMO_FOOTNOTE =
  'Card facts are from the npm packages @flesh-and-blood/cards and pokemon-tcg-pocket-database. The prices are generated.';

interface Props {
  /** Absent where the catalogue was not read. */
  banner?: SiteBanner;
  pricing?: Pricing;
  /** A form that the currency picker is a field of, so that changing it loses nothing typed. */
  formId?: string;
  /** By default a box that searches on Enter. */
  searchBar?: ReactNode;
  children: ReactNode;
}

/** Puts a page in its `Frame`, which gets only what it shows: `pricing` holds years of exchange rates. */
export function Shell({ banner, pricing = IN_DOLLARS, children, ...rest }: Props): ReactNode {
  const currencyName = pricing.currency === 'USD' ? 'US dollars' : pricing.currency;
  const footnote = [
    `Prices are market estimates in ${currencyName}, not offers.`,
    ...(banner?.credits ?? []),
  ];
  return (
    <Frame
      {...rest}
      view={viewOf(pricing)}
      currencies={Object.keys(pricing.rates?.perEuro ?? {}).sort()}
      banner={banner && <Banner {...banner} />}
      footnote={banner?.isDemo ? DEMO_FOOTNOTE : footnote.join(' ')}
    >
      <IgnoredNotice ignored={pricing.ignored} />
      {children}
    </Frame>
  );
}
