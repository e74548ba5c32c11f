import type { ReactNode } from 'react';
import { formatAge, formatDay, isoDay } from '@/lib/format/days';
import type { Day } from '@/types/card';

interface Props {
  day: Day;
  isCurrent?: boolean;
  today?: Day;
}

/** `3 days ago`, or for a price that is no longer current, `last seen May 9, 2024`. */
export function PriceAge({ day, isCurrent = true, today }: Props): ReactNode {
  return (
    <time
      dateTime={isoDay(day)}
      title={formatDay(day)}
      className={isCurrent ? undefined : 'last-seen'}
    >
      {isCurrent ? formatAge(day, today) : `last seen ${formatDay(day)}`}
    </time>
  );
}
