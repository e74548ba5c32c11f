import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { faceOf } from '@/components/card/face';
import { Link } from '@/components/site/Link';
import { formatPrice } from '@/lib/format/money';
import { describeOffer } from '@/lib/prices/offers';
import { cardHref } from '@/lib/url/card';
import type { Market } from '@/types/money';
import type { Listing } from '@/types/search';
import { Change } from './Change';
import { dataAttributes } from './marks';
import { NoPrice } from './NoPrice';
import { PriceAge } from './PriceAge';

/** A short list of cards with their prices, for the movers and for a card's other versions. */
export function ListingRows({
  listings,
  pictures,
  market,
}: {
  listings: Listing[];
  pictures: boolean;
  market?: Market;
}): ReactNode {
  return (
    <ol className="rows">
      {listings.map(({ card, offer }) => (
        <li key={card.id} {...dataAttributes(card.id, offer?.price)}>
          <Link href={cardHref(card.id)}>
            <CardPicture name={card.name} face={faceOf(card, pictures)} />
            <span className="min-w-0 grow">
              <b className="block truncate">{card.name}</b>
              <small className="truncate">
                {[card.set.name, card.number].filter(Boolean).join(' · ')}
              </small>
              {offer?.price && (
                <small className="truncate">
                  {describeOffer(offer)}, <PriceAge {...offer.price} />
                </small>
              )}
            </span>
            <span className="figure shrink-0">
              {offer?.price ? (
                <b className="block">{formatPrice(offer.price)}</b>
              ) : (
                <small>
                  <NoPrice asking={offer?.asking} market={market} />
                </small>
              )}
              <Change value={offer?.price?.weekChange} />
            </span>
          </Link>
        </li>
      ))}
    </ol>
  );
}
