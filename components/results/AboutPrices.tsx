import type { ReactNode } from 'react';
import { Link } from '@/components/site/Link';
import { PricingNote } from '@/components/site/PricingNote';
import type { Answer } from '@/types/answer';
import type { Day } from '@/types/card';
import { PriceAge } from './PriceAge';

/** What holds for all the prices below, said once. Its words stay the same, so that the results do not move. */
export function AboutPrices({
  answer: { pricing, facets },
  usualDay,
}: {
  answer: Answer;
  usualDay: Day | null;
}): ReactNode {
  return (
    <PricingNote pricing={pricing} games={facets.game.map(({ value }) => value)}>
      {usualDay !== null && (
        <>
          Prices of ungraded cards from <PriceAge day={usualDay} />, unless marked. Arrows show the
          7-day change.{' '}
          <Link href="/syntax" className="link whitespace-nowrap">
            Which card is mine?
          </Link>
        </>
      )}
    </PricingNote>
  );
}
