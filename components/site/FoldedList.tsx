import type { ReactNode } from 'react';

/** Up to this many are all shown, since a line that unfolds two or three more saves no room. */
const SHOWN_WHOLE = 12;
const SHOWN_FOLDED = 8;

interface Props {
  items: ReactNode[];
  className: string;
  /** What the items are, in the plural. */
  noun: string;
  /** The place of an item that must not be folded away. */
  current?: number;
}

/** A list whose tail is folded away if it is long. It needs no script. */
export function FoldedList({ items, className, noun, current = 0 }: Props): ReactNode {
  const shown = items.length > SHOWN_WHOLE ? SHOWN_FOLDED : items.length;
  return (
    <>
      <ul className={className}>{items.slice(0, shown)}</ul>
      {shown < items.length && (
        <details open={current >= shown} className="folded">
          <summary>
            {items.length - shown} more {noun}
          </summary>
          <ul className={className}>{items.slice(shown)}</ul>
        </details>
      )}
    </>
  );
}
