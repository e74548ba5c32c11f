'use client';

import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { Link } from '@/components/site/Link';
import { formatMoney } from '@/lib/format/money';
import { cardPath } from '@/lib/url/links';
import type { Day } from '@/types/card';
import { Change } from './Change';
import { resultMarks } from './marks';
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
  /** The server's, since the browser must draw what the server drew. */
  today: Day;
}

/**
 * It has no state, and is a client component for speed. Every search sends a server component's whole
 * markup as data, and a tile's few values are quicker to write and to read.
 */
export function ResultGrid({ tiles, today }: Props): ReactNode {
  return (
    <ol className="tiles">
      {tiles.map(({ id, name, set, detail, face, price, asking }, at) => (
        <li key={id} className="tile" {...resultMarks(id, price)}>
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
