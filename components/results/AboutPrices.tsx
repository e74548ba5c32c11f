import type { ReactNode } from 'react';
import { PricingNote } from '@/components/site/PricingNote';
import type { Answer } from '@/types/answer';
import type { Day } from '@/types/card';
import { LEAST_CHANGE } from './Change';
import { PriceAge } from './PriceAge';

/** What holds for all the prices below, said once. */
export function AboutPrices({
  answer: { listings, pricing, facets },
  usualDay,
}: {
  answer: Answer;
  usualDay: Day | null;
}): ReactNode {
  const prices = listings.flatMap(({ offer }) => offer?.price ?? []);
  const hasOthers = prices.some(({ day }) => day !== usualDay);
  const hasMoves = prices.some(({ weekChange }) => Math.abs(weekChange ?? 0) >= LEAST_CHANGE);
  return (
    <PricingNote pricing={pricing} games={facets.game.map(({ value }) => value)}>
      {usualDay !== null && (
        <>
          Prices are for ungraded cards, from <PriceAge day={usualDay} />
          {hasOthers && ' unless marked'}.{hasMoves && ' Arrows show the change over 7 days.'}
        </>
      )}
    </PricingNote>
  );
}
