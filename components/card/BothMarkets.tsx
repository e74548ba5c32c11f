import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { PriceAge } from '@/components/results/PriceAge';
import { Icon } from '@/components/site/Icon';
import { Section } from '@/components/site/Section';
import { formatPrice } from '@/lib/format/money';
import { knownGame } from '@/lib/games';
import { describeOffer } from '@/lib/prices/offers';
import { describeConversion, otherMarket } from '@/lib/prices/pricing';
import { cardmarketUrl } from '@/lib/url/cardmarket';
import { productUrl } from '@/lib/url/tcgplayer';
import type { Card, Offer } from '@/types/card';
import { MARKET_CURRENCIES, MARKET_NAMES, MARKETS } from '@/types/money';
import type { Market, Pricing } from '@/types/money';

const REGIONS: Record<Market, string> = { tcgplayer: 'North America', cardmarket: 'Europe' };

export function shopUrl(card: Card, market: Market): string | null {
  if (market === 'tcgplayer') return productUrl(card);
  const word = knownGame(card.game)?.cardmarket?.word;
  return word && card.cardmarket ? cardmarketUrl(word, card.cardmarket.id) : null;
}

interface Props {
  card: Card;
  pricing: Pricing;
  /** One finish in the page's market, and in the other. */
  shown: Offer | undefined;
  other: Offer | undefined;
}

export function BothMarkets({ card, pricing, shown, other }: Props): ReactNode {
  const conversion = describeConversion(pricing, MARKET_CURRENCIES[otherMarket(pricing.market)]);
  return (
    <Section title="In both markets">
      <div className="grid grid-cols-2 gap-3">
        {MARKETS.map((market) => {
          const offer = market === pricing.market ? shown : other;
          const url = shopUrl(card, market);
          return (
            <div
              key={market}
              data-market={market}
              className="panel flex flex-col gap-0.5 p-3 sm:p-4"
            >
              <h3 className="font-semibold">
                {MARKET_NAMES[market]} <small>{REGIONS[market]}</small>
              </h3>
              {offer?.price ? (
                <>
                  <p className="mt-1">
                    <b className="mr-1 text-title tabular-nums">{formatPrice(offer.price)}</b>{' '}
                    <Change value={offer.price.weekChange} />
                  </p>
                  <small>
                    {describeOffer(offer)}, <PriceAge {...offer.price} />
                  </small>
                </>
              ) : (
                <p className="mt-1 text-muted">No price</p>
              )}
              {url && (
                <a
                  href={url}
                  rel="noopener"
                  className="link mt-auto flex w-fit items-center pt-2 text-small"
                >
                  Open<span className="sr-only"> on {MARKET_NAMES[market]}</span>
                  <Icon name="outside" />
                </a>
              )}
            </div>
          );
        })}
      </div>
      {other?.price && (
        <p className="mt-2 text-small text-muted">
          {conversion && `${MARKET_NAMES[otherMarket(pricing.market)]}: ${conversion}`}
          {!pricing.rates && 'This site has no exchange rates yet, so each is in its own currency.'}
        </p>
      )}
    </Section>
  );
}
