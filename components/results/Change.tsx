import type { ReactNode } from 'react';

const percent = new Intl.NumberFormat('en-US', {
  maximumFractionDigits: 1,
  minimumFractionDigits: 1,
});
const wholePercent = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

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
  const [trend, sign] = size < 0.05 ? ['flat', ''] : value > 0 ? ['rise', '+'] : ['fall', '−'];
  return (
    <span className={`change ${trend}`} title={`Change over ${over}`}>
      {`${sign}${(size < 100 ? percent : wholePercent).format(size)}%`}
    </span>
  );
}
