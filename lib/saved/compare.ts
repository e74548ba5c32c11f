import { formatCount } from '@/lib/format/counts';
import { formatMoney } from '@/lib/format/money';
import type { Figures } from '@/types/saved';

export interface Shift {
  trend: 'rise' | 'fall' | 'flat';
  text: string;
}

/** Each is null where that figure is as it was. */
export interface Shifts {
  total: Shift | null;
  lowest: Shift | null;
}

function totalShift(before: number, now: number): Shift | null {
  if (now === before) return null;
  return now > before
    ? { trend: 'rise', text: `${formatCount(now - before)} more` }
    : { trend: 'fall', text: `${formatCount(before - now)} fewer` };
}

function priceShift(before: Figures['lowest'], now: Figures['lowest']): Shift | null {
  if (now === before) return null;
  if (before === null) return { trend: 'flat', text: 'had no price' };
  if (now === null) return { trend: 'flat', text: `was ${formatMoney(before)}` };
  return now > before
    ? { trend: 'rise', text: `up from ${formatMoney(before)}` }
    : { trend: 'fall', text: `down from ${formatMoney(before)}` };
}

/** Null between sample figures and real ones, whose difference would mean nothing. */
export function compare(before: Figures, now: Figures): Shifts | null {
  if (before.sample !== now.sample) return null;
  return {
    total: totalShift(before.total, now.total),
    lowest: priceShift(before.lowest, now.lowest),
  };
}
