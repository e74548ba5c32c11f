import type { ReactNode } from 'react';
import { describeConversion, hasCardmarket } from '@/lib/prices/pricing';
import { priceViewFields, viewOf } from '@/lib/url/price-view';
import type { Pricing } from '@/types/money';
import { SwitchPrices } from './SwitchPrices';

const listed = new Intl.ListFormat('en');

function MarketChoice({ pricing, games }: Props): ReactNode {
  const { market, currency, rates, cardmarketGames } = pricing;
  if (market === 'tcgplayer') {
    const isCovered =
      games?.some((game) => Object.hasOwn(cardmarketGames, game)) ?? hasCardmarket(pricing);
    const to = { market: 'cardmarket', currency: viewOf(pricing).currency } as const;
    return isCovered && <SwitchPrices to={viewOf(to)}>See Cardmarket’s prices</SwitchPrices>;
  }
  return (
    <>
      Trend prices from Cardmarket, which this site has for{' '}
      {listed.format(Object.values(cardmarketGames))}.{' '}
      <SwitchPrices to={viewOf({ market: 'tcgplayer', currency: rates && currency })}>
        See TCGplayer’s prices for all games{rates && currency !== 'USD' && `, in ${currency}`}
      </SwitchPrices>
    </>
  );
}

interface Props {
  pricing: Pricing;
  /** The games on the page, if it is about some only. */
  games?: readonly string[];
  /** What else the page has to say about its prices. */
  children?: ReactNode;
}

/** Whose prices a page shows, how they were converted, and the way to the other market. */
export function PricingNote({ pricing, games, children }: Props): ReactNode {
  const conversion = describeConversion(pricing);
  return (
    <p className="pricing-note">
      {children}
      {conversion && <span data-converted> {conversion} </span>}
      {children && ' '}
      <MarketChoice pricing={pricing} games={games} />
    </p>
  );
}

/** Carries the page's market and currency through a plain form. */
export function PriceViewFields({ pricing }: { pricing: Pricing }): ReactNode {
  return priceViewFields(viewOf(pricing)).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value} />
  ));
}
