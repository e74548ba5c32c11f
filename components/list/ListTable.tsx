import type { ReactNode } from 'react';
import { Change } from '@/components/results/Change';
import { dataAttributes } from '@/components/results/marks';
import { PriceAge } from '@/components/results/PriceAge';
import { gameColour } from '@/components/site/game-colour';
import { formatCount } from '@/lib/format/counts';
import { formatGain, formatMoney } from '@/lib/format/money';
import { describeOffer } from '@/lib/prices/offers';
import { cardHref } from '@/lib/url/card';
import { viewOf, withPriceView } from '@/lib/url/price-view';
import type { PricedLine } from '@/types/list';
import type { Pricing } from '@/types/money';
import { Amount } from './Estimates';
import { LineNotes } from './LineNotes';

function Row({ line, pricing }: { line: PricedLine; pricing: Pricing }): ReactNode {
  const view = viewOf(pricing);
  const money = (cents: number): string => formatMoney(cents, pricing.currency);
  const { card, offer, basis, quantity, total, askingTotal, excludedTotal, gain } = line;
  const price = offer?.price;
  const variant = offer && describeOffer(offer, line.holding.variant.condition);
  const worth = (cents: number): ReactNode => (
    <Amount cents={cents} currency={pricing.currency} isEstimate={basis === 'estimate'} />
  );
  return (
    <tr
      id={`line-${line.anchor}`}
      data-line={line.line}
      data-status={line.status}
      data-price-basis={basis ?? undefined}
      {...dataAttributes(card?.id, price)}
    >
      <td className="figure">{formatCount(quantity)}</td>
      <th scope="row">
        {card ? (
          <>
            {/* A full load, so that Back finds an upload's page in the browser's own history. */}
            <a
              href={withPriceView(cardHref(card.id), view)}
              className="game-dot"
              style={gameColour(card.game)}
            >
              {card.name}
            </a>
            <small className="md:ml-2 md:inline">
              {[card.set.name, card.number].filter(Boolean).join(' · ')}
            </small>
          </>
        ) : (
          <span>{line.text}</span>
        )}
        {price && (
          <small className="md:hidden">
            {variant}
            {total !== price.cents && <> · {worth(price.cents)}&nbsp;each</>}
          </small>
        )}
        <LineNotes line={line} view={view} />
      </th>
      <td className="w-1/5 max-md:hidden">
        {variant}
        {price && (
          <small>
            <PriceAge {...price} />
          </small>
        )}
      </td>
      <td className="figure max-md:hidden">
        {price && worth(price.cents)}
        <small>
          <Change value={price?.weekChange} />
        </small>
      </td>
      <td className="figure whitespace-nowrap">
        {total === null ? <span className="text-muted">Left out</span> : <b>{worth(total)}</b>}
        {excludedTotal ? <small>{worth(excludedTotal)}</small> : null}
        {askingTotal !== null && <small>Asking {money(askingTotal)}</small>}
        {gain !== null && (
          <small>
            {formatGain(gain, pricing.currency)} <span className="max-sm:block">on cost</span>
          </small>
        )}
      </td>
    </tr>
  );
}

/** From this many lines on, the same note on each would bury the notes that matter. */
const REPEATS_TO_SAY_ONCE = 5;

export function ListTable({
  lines,
  pricing,
}: {
  lines: readonly PricedLine[];
  pricing: Pricing;
}): ReactNode {
  const isSaidOnce = lines.filter((line) => line.hasOnlyUsualNote).length >= REPEATS_TO_SAY_ONCE;
  const shown = lines.map((line) =>
    isSaidOnce && line.hasOnlyUsualNote ? { ...line, notes: [] } : line,
  );
  return (
    <table className="data-table list-table">
      {isSaidOnce && (
        <caption className="mb-2 text-left text-muted">
          “Assumed” without a reason means that the line names no printing, so it has the cheapest
          ordinary one.
        </caption>
      )}
      <thead>
        <tr>
          <th scope="col" className="figure w-0">
            Qty
          </th>
          <th scope="col">Card</th>
          <th scope="col" className="max-md:hidden">
            Printing
          </th>
          <th scope="col" className="figure max-md:hidden">
            Unit price
          </th>
          <th scope="col" className="figure">
            Total
          </th>
        </tr>
      </thead>
      <tbody>
        {shown.map((line) => (
          <Row key={line.anchor} line={line} pricing={pricing} />
        ))}
      </tbody>
    </table>
  );
}
