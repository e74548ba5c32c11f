import type { ReactNode } from 'react';
import { AddButton } from '@/components/collection/AddButton';
import { SearchLink } from '@/components/search/SearchLink';
import { gameColour } from '@/components/site/game-colour';
import { Link } from '@/components/site/Link';
import { formatPrice } from '@/lib/format/money';
import { describeOffer } from '@/lib/prices/offers';
import { cardHref } from '@/lib/url/card';
import type { Day } from '@/types/card';
import type { Pricing } from '@/types/money';
import type { Listing, Sort } from '@/types/search';
import { Change } from './Change';
import { dearerNote } from './dearer';
import { dataAttributes } from './marks';
import { NoPrice } from './NoPrice';
import { isUsualAge, PriceAge } from './PriceAge';
import { Sparkline } from './Sparkline';
import { toAdd } from './tile';
import { trendOf } from './trend';

const DESCENDING: readonly Sort[] = ['name-desc', 'price-desc', 'newest', 'gainers'];

interface HeaderProps {
  label: string;
  /** The first click sorts by the first, and the next by the second. */
  sorts: readonly [Sort, Sort?];
  current: Sort;
  className?: string;
}

function SortHeader({
  label,
  sorts: [first, second = first],
  current,
  className,
}: HeaderProps): ReactNode {
  const direction = DESCENDING.includes(current) ? 'descending' : 'ascending';
  return (
    <th
      scope="col"
      className={className}
      aria-sort={current === first || current === second ? direction : undefined}
    >
      <SearchLink to={{ sort: current === first ? second : first }}>{label}</SearchLink>
    </th>
  );
}

interface Props {
  listings: Listing[];
  /** For holdings, what ends each row. */
  copies?: ReactNode[];
  sort: Sort;
  pricing: Pricing;
  /** The day that the line above the results gives. */
  usualDay: Day | null;
}

function Row({
  card,
  offer,
  pricing,
  usualDay,
  href,
  copy,
}: Listing & Omit<Props, 'listings' | 'sort'> & { copy: ReactNode }): ReactNode {
  const price = offer?.price;
  const shown = price ?? offer?.asking;
  const variant = offer && shown && describeOffer(offer);
  const dearer = dearerNote({ card, offer }, pricing);
  return (
    <tr {...dataAttributes(card.id, price)}>
      <th scope="row">
        <Link href={href ?? cardHref(card.id)} className="game-dot" style={gameColour(card.game)}>
          {card.name}
        </Link>
        {card.isPresale && <small>Presale</small>}
        {/* A phone has no room for the columns, so their facts go under the name. */}
        <small className="md:hidden">
          {[card.set.name, card.number, card.rarity, variant].filter(Boolean).join(' · ')}
        </small>
        {dearer && <small className="md:hidden">{dearer}</small>}
      </th>
      <td className="set-name max-md:hidden" title={card.set.name}>
        {card.set.name}
      </td>
      <td className="whitespace-nowrap max-md:hidden">{card.number}</td>
      <td className="max-md:hidden">{card.rarity}</td>
      <td className="text-muted max-md:hidden xl:whitespace-nowrap">
        {variant}
        {dearer && <small>{dearer}</small>}
      </td>
      <td className="figure whitespace-nowrap">
        {price ? (
          <b>{formatPrice(price)}</b>
        ) : (
          <NoPrice asking={offer?.asking} market={pricing.market} />
        )}
        {shown && !isUsualAge(shown, usualDay) && (
          <small>
            <PriceAge {...shown} />
          </small>
        )}
        <span className="block sm:hidden">
          <Change value={price?.weekChange} />
        </span>
      </td>
      <td className="figure max-sm:hidden">
        <Change value={price?.weekChange} />
      </td>
      <td className="max-xl:hidden">
        <Sparkline path={trendOf(offer)} />
      </td>
      <td className="figure">{copy ?? <AddButton {...toAdd(card, offer)} />}</td>
    </tr>
  );
}

export function ResultTable({ listings, copies, sort, ...shared }: Props): ReactNode {
  return (
    <table className="data-table results-table">
      <thead>
        <tr>
          <SortHeader label="Name" sorts={['name-asc', 'name-desc']} current={sort} />
          <SortHeader
            label="Set"
            sorts={['newest', 'oldest']}
            current={sort}
            className="max-md:hidden"
          />
          <SortHeader label="Number" sorts={['number']} current={sort} className="max-md:hidden" />
          <th scope="col" className="max-md:hidden">
            Rarity
          </th>
          <th scope="col" className="max-md:hidden">
            Printing
          </th>
          <SortHeader
            label="Price"
            sorts={['price-desc', 'price-asc']}
            current={sort}
            className="figure"
          />
          <SortHeader
            label="7 days"
            sorts={['gainers', 'losers']}
            current={sort}
            className="figure max-sm:hidden"
          />
          <th scope="col" className="max-xl:hidden">
            3 months
          </th>
          <th scope="col">
            <span className="sr-only">Collection</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {listings.map(({ key, ...listing }, at) => (
          <Row key={key ?? listing.card.id} copy={copies?.[at]} {...listing} {...shared} />
        ))}
      </tbody>
    </table>
  );
}
