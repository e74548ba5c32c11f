import type { ReactNode } from 'react';
import { countOf, formatCount } from '@/lib/format/counts';
import type { Skipped } from '@/types/list';

const MOST_SHOWN = 100;

export function SkippedLines({ skipped }: { skipped: readonly Skipped[] }): ReactNode {
  if (skipped.length === 0) return null;
  return (
    <details className="mt-4 text-small text-muted">
      <summary className="cursor-pointer py-1">
        Passed over as headings, totals or comments: {countOf(skipped.length, 'line')}
      </summary>
      <ul className="mt-1 wrap-anywhere">
        {skipped.slice(0, MOST_SHOWN).map(({ line, text }) => (
          <li key={line}>
            Line {formatCount(line)}: <code className="text-ink">{text}</code>
          </li>
        ))}
        {skipped.length > MOST_SHOWN && (
          <li>And {formatCount(skipped.length - MOST_SHOWN)} more.</li>
        )}
      </ul>
    </details>
  );
}
