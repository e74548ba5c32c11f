import type { ReactNode } from 'react';
import { formatDay } from '@/lib/format/days';
import { formatMoney, formatPrice } from '@/lib/format/money';
import { chartKey } from '@/lib/prices/chart';
import { isDoubtful } from '@/lib/prices/conditions';
import { conditionName, isEnglish, sourceName } from '@/lib/prices/offers';
import { CONDITIONS, type Offer, type OfferGroup } from '@/types/card';
import type { Range } from '@/types/chart';
import { ChartLink } from './ChartLink';

interface Props {
  id: string;
  groups: OfferGroup[];
  charted: Offer;
  range: Range;
}

function finishOf({ variant }: Offer): string {
  return isEnglish(variant) ? variant.printing : `${variant.printing} (${variant.language})`;
}

function Series({ offer, id, groups, charted, range }: Props & { offer: Offer }): ReactNode {
  const { variant, price } = offer;
  // The listings belong to the source that gave them.
  const asking = variant.asking === offer.asking ? offer.asking : null;
  const day = price?.day ?? asking?.day;
  const choice = { variant: chartKey(groups, offer), range };
  return (
    <ChartLink id={id} choice={choice} isCurrent={offer === charted}>
      <b>{price ? formatPrice(price) : 'No price'}</b>{' '}
      {asking && (
        <small>
          Low {formatMoney(asking.low, asking.currency)}
          {asking.mid !== null && <span> Mid {formatMoney(asking.mid, asking.currency)}</span>}{' '}
        </small>
      )}
      {isDoubtful(
        offer,
        groups.map(([first]) => first),
      ) && <small className="last-seen">Doubtful </small>}
      <small>{sourceName(variant)}</small>{' '}
      {day !== undefined && (
        <small className={price?.isCurrent === false ? 'last-seen' : undefined}>
          {price?.isCurrent === false && 'Last seen '}
          {formatDay(day)}
        </small>
      )}
    </ChartLink>
  );
}

function Cell({
  offers,
  column,
  ...props
}: Props & { offers: Offer[]; column: string }): ReactNode {
  if (offers.length === 0) return <td className="absent" />;
  return (
    <td data-label={column}>
      {offers.map((offer) => (
        <Series key={offer.variant.source} offer={offer} {...props} />
      ))}
    </td>
  );
}

/** A table of prices by finish and condition. Choosing a price shows it in the chart. */
export function OfferTable(props: Props): ReactNode {
  const offers = props.groups.flat();
  const columnOf = ({ variant }: Offer): string => conditionName(variant);
  const byCondition = offers.toSorted(
    (a, b) => CONDITIONS.indexOf(a.condition) - CONDITIONS.indexOf(b.condition),
  );
  const columns = [...new Set(byCondition.map(columnOf))];
  return (
    <table className="data-table offers">
      <thead>
        <tr>
          <th scope="col">Printing</th>
          {columns.map((column) => (
            <th key={column} scope="col" className="figure">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...new Set(offers.map(finishOf))].map((finish) => (
          <tr key={finish}>
            <th scope="row">{finish}</th>
            {columns.map((column) => (
              <Cell
                key={column}
                {...props}
                column={column}
                offers={offers.filter(
                  (offer) => finishOf(offer) === finish && columnOf(offer) === column,
                )}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
