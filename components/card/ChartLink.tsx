import type { ReactNode } from 'react';
import { CHART_ID } from '@/components/chart/ChartPanel';
import { Link } from '@/components/site/Link';
import { cardHref } from '@/lib/url/card';
import type { ChartChoice } from '@/types/chart';

interface Props {
  id: string;
  choice: ChartChoice;
  isCurrent: boolean;
  children: ReactNode;
}

/** Changes the chart in place. Without scripts the page loads anew, and opens at the chart. */
export function ChartLink({ id, choice, isCurrent, children }: Props): ReactNode {
  return (
    <Link
      href={`${cardHref(id, choice)}#${CHART_ID}`}
      replace
      scroll={false}
      aria-current={isCurrent}
    >
      {children}
    </Link>
  );
}
