import type { ListSort, PricedLine } from '@/types/list';

const changeOf = ({ offer }: PricedLine): number | null => offer?.price?.weekChange ?? null;

/** By what each sort ranks a line, the highest first. A line without it comes last. */
const RANKS: Record<ListSort, (line: PricedLine) => number | null> = {
  line: () => null,
  value: ({ total, excludedTotal }) => total ?? excludedTotal,
  gainers: changeOf,
  losers: (line) => (changeOf(line) === null ? null : -Number(changeOf(line))),
};

export function sorted(lines: readonly PricedLine[], sort: ListSort): PricedLine[] {
  const rank = (line: PricedLine): number => RANKS[sort](line) ?? -Number.MAX_SAFE_INTEGER;
  const isExcluded = ({ status }: PricedLine): number =>
    Number(sort !== 'line' && status === 'excluded');
  return lines.toSorted((a, b) => isExcluded(a) - isExcluded(b) || rank(b) - rank(a));
}
