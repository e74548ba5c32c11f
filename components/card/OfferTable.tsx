import type { ReactNode } from 'react';
import { formatDay } from '@/lib/format/days';
import { formatMoney } from '@/lib/format/money';
import { conditionName, isEnglish, offerKey, sourceName } from '@/lib/prices/offers';
import { CONDITIONS, type Offer } from '@/types/card';
import type { Range } from '@/types/chart';
import { ChartLink } from './ChartLink';

interface Props {
  id: string;
  offers: Offer[];
  charted: Offer;
  range: Range;
}

function printingOf({ variant }: Offer): string {
  return isEnglish(variant) ? variant.printing : `${variant.printing} (${variant.language})`;
}

function Cell({
  offer,
  id,
  offers,
  charted,
  range,
}: Props & { offer: Offer | undefined }): ReactNode {
  if (!offer) return <td className="absent" />;
  const { variant, price } = offer;
  const choice = { variant: offer === offers[0] ? null : offerKey(offer), range };
  return (
    <td data-label={conditionName(variant)}>
      <ChartLink id={id} choice={choice} isCurrent={offer === charted}>
        <b>{price ? formatMoney(price.cents) : 'No price'}</b> <small>{sourceName(variant)}</small>{' '}
        {price && <small>{formatDay(price.day)}</small>}
      </ChartLink>
    </td>
  );
}

/** Printing by condition. Choosing a price puts it in the chart. */
export function OfferTable(props: Props): ReactNode {
  const { offers } = props;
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
        {[...new Set(offers.map(printingOf))].map((printing) => (
          <tr key={printing}>
            <th scope="row">{printing}</th>
            {columns.map((column) => (
              <Cell
                key={column}
                {...props}
                offer={offers.find(
                  (offer) => printingOf(offer) === printing && columnOf(offer) === column,
                )}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
