'use client';

import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { Link } from '@/components/site/Link';
import { formatMoney } from '@/lib/format/money';
import { cardPath } from '@/lib/url/links';
import type { Day } from '@/types/card';
import { Change } from './Change';
import { dataAttributes } from './marks';
import { NoPrice } from './NoPrice';
import { PriceAge } from './PriceAge';
import { Sparkline } from './Sparkline';
import type { Tile } from './tile';

/** The widest row. */
const FIRST_ROW = 5;

function TilePrice({
  price,
  asking,
  today,
}: Pick<Tile, 'price' | 'asking'> & { today: Day }): ReactNode {
  if (!price) {
    return (
      <>
        <p className="tile-price">
          <NoPrice asking={asking} />
        </p>
        {asking && (
          <>
            <p className="tile-variant">{asking.variant}</p>
            <p className="tile-trend">
              <PriceAge day={asking.day} today={today} />
            </p>
          </>
        )}
      </>
    );
  }
  return (
    <>
      <p className="tile-price">
        <b>{formatMoney(price.cents)}</b> <Change value={price.weekChange} />
      </p>
      <p className="tile-variant">{price.variant}</p>
      <p className="tile-trend">
        <PriceAge {...price} today={today} />
        <Sparkline path={price.trend} />
      </p>
    </>
  );
}

interface Props {
  tiles: Tile[];
  /** The server's date, so that hydration renders the same text. */
  today: Day;
}

/**
 * A client component only for speed: a server component would send all its markup with every
 * search, while this needs just a few values per tile.
 */
export function ResultGrid({ tiles, today }: Props): ReactNode {
  return (
    <ol className="tiles">
      {tiles.map(({ id, name, set, detail, face, price, asking }, at) => (
        <li key={id} className="tile" {...dataAttributes(id, price)}>
          <Link href={cardPath(id)}>
            <CardPicture name={name} face={face} isEager={at < FIRST_ROW} />
            <h2>{name}</h2>
            <p>{set}</p>
            <p>{detail}</p>
            <TilePrice price={price} asking={asking} today={today} />
          </Link>
        </li>
      ))}
    </ol>
  );
}
