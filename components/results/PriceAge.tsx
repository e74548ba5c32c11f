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

/** The day that most of these prices are from. One line above them then gives it for all. */
export function usualDayOf(prices: readonly ({ day: Day } | null | undefined)[]): Day | null {
  const days = prices.flatMap((price) => price?.day ?? []);
  const countOf = (day: Day): number => days.filter((each) => each === day).length;
  return days.toSorted((a, b) => countOf(b) - countOf(a) || b - a)[0] ?? null;
}

export function isUsualAge({ day, isCurrent = true }: Props, usualDay: Day | null): boolean {
  return isCurrent && day === usualDay;
}
