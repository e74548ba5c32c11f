// What pages say where there are too few days of prices for a trend.
import { formatDay, today } from '@/lib/format/days';
import { groupBy } from '@/lib/format/group-by';
import type { AwaitedTrends } from '@/types/answer';
import type { Day } from '@/types/card';

const MOST_NAMED = 3;

/** A day that has come without a trend means that prices stopped, so no date can be promised. */
export function whenTrendsStart(start: Day): string {
  return start > today()
    ? `on ${formatDay(start)}, after a week of prices`
    : 'once prices have been synced daily for a week';
}

function listOf(games: readonly AwaitedTrends[]): string {
  const names = games.map(({ name }) => name);
  const others = names.length - MOST_NAMED + 1;
  const shown = others > 1 ? [...names.slice(0, MOST_NAMED - 1), `${others} more games`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}

export function describeAwaitedTrends(games: readonly AwaitedTrends[]): string {
  const byStart = groupBy(games, ({ start }) => whenTrendsStart(start));
  return Array.from(byStart, ([when, some]) => `Trends for ${listOf(some)} start ${when}.`).join(
    ' ',
  );
}
