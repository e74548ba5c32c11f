export const RANGES = ['1m', '3m', '1y', 'all'] as const;
export type Range = (typeof RANGES)[number];

export const RANGE_SPANS: Record<Range, { label: string; days: number }> = {
  '1m': { label: '1 month', days: 31 },
  '3m': { label: '3 months', days: 92 },
  '1y': { label: '1 year', days: 366 },
  all: { label: 'All', days: Infinity },
};

export interface ChartChoice {
  /** An offer's key. Null is the card's own price. */
  variant: string | null;
  range: Range;
}

export const DEFAULT_RANGE: Range = '1y';
