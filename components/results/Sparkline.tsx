import type { ReactNode } from 'react';

export const SPARKLINE = { width: 60, height: 18 };

/** The figures beside it say the same, so it is decoration. */
export function Sparkline({ path }: { path: string | null }): ReactNode {
  if (!path) return null;
  return (
    <svg className="sparkline" viewBox={`0 0 ${SPARKLINE.width} ${SPARKLINE.height}`} aria-hidden>
      <path d={path} />
    </svg>
  );
}
