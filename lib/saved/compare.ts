import { formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import type { Figures } from '@/types/saved';

export interface FigureChange {
  trend: 'rise' | 'fall' | 'flat';
  text: string;
}

/** Null for a figure that has not changed. */
type Changes = Record<'total' | 'lowest', FigureChange | null>;

function totalChange(before: number, now: number): FigureChange | null {
  if (now === before) return null;
  return now > before
    ? { trend: 'rise', text: `${formatCount(now - before)} more` }
    : { trend: 'fall', text: `${formatCount(before - now)} fewer` };
}

function priceChange(before: Figures['lowest'], now: Figures['lowest']): FigureChange | null {
  if (now === before) return null;
  if (before === null) return { trend: 'flat', text: 'had no price' };
  if (now === null) return { trend: 'flat', text: `was ${formatMoney(before)}` };
  return now > before
    ? { trend: 'rise', text: `up from ${formatMoney(before)}` }
    : { trend: 'fall', text: `down from ${formatMoney(before)}` };
}

/** Null between sample figures and real ones, whose difference would mean nothing. */
export function compare(before: Figures, now: Figures): Changes | null {
  if (before.sample !== now.sample) return null;
  return {
    total: totalChange(before.total, now.total),
    lowest: priceChange(before.lowest, now.lowest),
  };
}
