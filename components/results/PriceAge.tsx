import type { ReactNode } from 'react';
import { formatAge, formatDay, isoDay } from '@/lib/format/days';
import type { Day } from '@/types/card';

export function PriceAge({ day, today }: { day: Day; today?: Day }): ReactNode {
  return (
    <time dateTime={isoDay(day)} title={formatDay(day)}>
      {formatAge(day, today)}
    </time>
  );
}
