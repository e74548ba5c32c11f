import type { ReactNode } from 'react';

export const SPARKLINE = { width: 60, height: 18 };

/** Hidden from screen readers, because the figures next to it say the same. */
export function Sparkline({ path }: { path: string | null }): ReactNode {
  if (!path) return null;
  return (
    <svg className="sparkline" viewBox={`0 0 ${SPARKLINE.width} ${SPARKLINE.height}`} aria-hidden>
      <path d={path} />
    </svg>
  );
}
