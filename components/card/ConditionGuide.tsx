import type { ReactNode } from 'react';
import { Section } from '@/components/site/Section';
import { formatMoney, formatPrice } from '@/lib/format/money';
import { atShare, copyPrice } from '@/lib/prices/conditions';
import { sourceName } from '@/lib/prices/offers';
import { CONDITION_NAMES, DEFAULT_SHARES, isPlayed, SHARE_RANGES } from '@/types/card';
import type { Condition, Offer, Price } from '@/types/card';

const HOW_TO_TELL: [Condition, string][] = [
  ['nm', 'Looks fresh from the pack, with a tiny nick at most.'],
  ['lp', 'A little white on the edges, or light scratches.'],
  ['mp', 'Worn edges, soft corners or scuffs that you see at once.'],
  ['hp', 'Heavy wear or a crease, but whole.'],
  ['dmg', 'Torn, folded, written on or marked by water.'],
];

interface Props {
  /** The Near Mint offer of the printing shown. */
  own: Offer & { price: Price };
  offers: readonly Offer[];
}

function Worth({ condition, own, offers }: Props & { condition: Condition }): ReactNode {
  const { offer, basis, doubtful } = copyPrice(
    own,
    offers,
    { condition, language: null },
    DEFAULT_SHARES,
  );
  const { cents, currency } = own.price;
  if (basis === 'estimate' && isPlayed(condition)) {
    const ends = SHARE_RANGES[condition].map((share) => atShare(cents, share, currency));
    return (
      <>
        {[...new Set(ends)].map((end) => formatMoney(end, currency)).join(' to ')}{' '}
        <small>Estimate</small>
      </>
    );
  }
  return (
    <>
      <b>{formatPrice(offer.price ?? own.price)}</b>{' '}
      <small>
        {doubtful?.price
          ? `As Near Mint. ${sourceName(doubtful.variant)}’s ${formatPrice(doubtful.price)} is doubtful`
          : sourceName(offer.variant)}
      </small>
    </>
  );
}

/** What a copy is worth in each condition, and how to tell which it is in. */
export function ConditionGuide({ own, offers }: Props): ReactNode {
  return (
    <Section title="What is your copy worth?">
      <p className="-mt-1 mb-3 text-small text-muted">
        Tilt it under a lamp, and look at the back too. The worst flaw decides.
      </p>
      <dl className="conditions panel">
        {HOW_TO_TELL.map(([condition, signs]) => (
          <div key={condition} data-condition={condition}>
            <dt>
              <b>{CONDITION_NAMES[condition]}</b> <small>{signs}</small>
            </dt>
            <dd>
              <Worth condition={condition} own={own} offers={offers} />
            </dd>
          </div>
        ))}
      </dl>
      <p className="mt-2 text-small text-muted">
        For the {own.variant.printing} printing. An estimate is rough: half of all worn cards sell
        within such a range.
      </p>
    </Section>
  );
}
