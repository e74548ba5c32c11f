import type { ReactNode } from 'react';
import { formatCount } from '@/lib/format/counts';

/** In percent. Anything less is written as 0.0%. */
export const LEAST_CHANGE = 0.05;

/** A rise or a fall, told by its sign and its arrow as well as by colour. */
export function Change({
  value,
  over = '7 days',
}: {
  value: number | null | undefined;
  over?: string;
}): ReactNode {
  if (value === null || value === undefined) return null;
  const size = Math.abs(value);
  const [trend, sign] =
    size < LEAST_CHANGE ? ['flat', ''] : value > 0 ? ['rise', '+'] : ['fall', '−'];
  const digits =
    size < 100 ? (Math.round(size * 10) / 10).toFixed(1) : formatCount(Math.round(size));
  return (
    <span className={`change ${trend}`} title={`Change over ${over}`}>
      {`${sign}${digits}%`}
    </span>
  );
}
