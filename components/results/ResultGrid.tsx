'use client';

import type { ReactNode } from 'react';
import { CardPicture } from '@/components/card/CardPicture';
import { AddButton } from '@/components/collection/AddButton';
import { Link } from '@/components/site/Link';
import { useShownPrices } from '@/components/site/PriceView';
import { formatPrice } from '@/lib/format/money';
import { cardPath } from '@/lib/url/links';
import type { Day } from '@/types/card';
import { Change, LEAST_CHANGE } from './Change';
import { dataAttributes } from './marks';
import { NoPrice } from './NoPrice';
import { isUsualAge, PriceAge } from './PriceAge';
import { Sparkline } from './Sparkline';
import type { Tile } from './tile';

/** The widest row. */
const FIRST_ROW = 5;

interface Props {
  tiles: Tile[];
  /** For holdings, what stands under each. */
  copies?: ReactNode[];
  /** The server's date, so that hydration renders the same text. */
  today: Day;
  /** The day that the line above the results gives. */
  usualDay: Day | null;
}

function TilePrice({
  price,
  asking,
  today,
  usualDay,
}: Pick<Tile, 'price' | 'asking'> & Omit<Props, 'tiles'>): ReactNode {
  const { market } = useShownPrices().view;
  const shown = price ?? asking;
  const hasMoved = Math.abs(price?.weekChange ?? 0) >= LEAST_CHANGE;
  return (
    <>
      <p className="tile-price">
        {price ? <b>{formatPrice(price)}</b> : <NoPrice asking={asking} market={market} />}{' '}
        {hasMoved && <Change value={price?.weekChange} />}
      </p>
      {shown && (
        <p className="tile-variant">
          <span>{shown.variant}</span>
          <Sparkline path={price?.trend ?? null} />
        </p>
      )}
      {shown && !isUsualAge(shown, usualDay) && (
        <p>
          <PriceAge {...shown} today={today} />
        </p>
      )}
    </>
  );
}

/**
 * A client component only for speed: a server component would send all its markup with every
 * search, while this needs just a few values per tile.
 */
export function ResultGrid({ tiles, copies, ...days }: Props): ReactNode {
  return (
    <ol className="tiles">
      {tiles.map(
        (
          { key, href, id, name, printing, language, set, detail, face, price, asking, dearer },
          at,
        ) => (
          <li key={key ?? id} className="tile" {...dataAttributes(id, price)}>
            <Link href={href ?? cardPath(id)}>
              <CardPicture name={name} face={face} isEager={at < FIRST_ROW} />
              <h2>{name}</h2>
              <p>{set}</p>
              <p>{detail}</p>
              <TilePrice price={price} asking={asking} {...days} />
              {dearer && <p className="tile-variant">{dearer}</p>}
            </Link>
            {copies?.[at] ?? <AddButton {...{ id, name, printing, language }} />}
          </li>
        ),
      )}
    </ol>
  );
}
