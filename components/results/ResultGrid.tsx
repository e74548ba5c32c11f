import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { Link } from '@/components/site/Link';
import { formatMoney } from '@/lib/format/money';
import { describeVariant } from '@/lib/prices/offers';
import { cardHref } from '@/lib/url/card';
import type { Listing } from '@/types/search';
import { Change } from './Change';
import { numberAndRarity, resultMarks } from './marks';
import { PriceAge } from './PriceAge';
import { Sparkline } from './Sparkline';

/** The widest row. */
const FIRST_ROW = 5;

function TilePrice({ offer }: Pick<Listing, 'offer'>): ReactNode {
  if (!offer?.price) return <p className="tile-price text-muted">No price</p>;
  return (
    <>
      <p className="tile-price">
        <b>{formatMoney(offer.price.cents)}</b> <Change value={offer.price.weekChange} />
      </p>
      <p className="tile-variant">{describeVariant(offer.variant)}</p>
      <p className="tile-trend">
        <PriceAge day={offer.price.day} />
        <Sparkline offer={offer} />
      </p>
    </>
  );
}

export function ResultGrid({
  listings,
  pictures,
}: {
  listings: Listing[];
  pictures: boolean;
}): ReactNode {
  return (
    <ol className="tiles">
      {listings.map(({ card, offer }, at) => (
        <li key={card.id} className="tile" {...resultMarks({ card, offer })}>
          <Link href={cardHref(card.id)}>
            <CardPicture card={card} pictures={pictures} isEager={at < FIRST_ROW} />
            <h2>{card.name}</h2>
            <p>{card.set.name}</p>
            <p>{numberAndRarity(card)}</p>
            <TilePrice offer={offer} />
          </Link>
        </li>
      ))}
    </ol>
  );
}
