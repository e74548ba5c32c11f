import { useRef, useState, type ReactNode } from 'react';
import { countOf } from '@/lib/format/counts';
import type { RawRecord } from '@/lib/saved/storage';
import { latestFirst, type SavedItem, type SavedKind } from '@/lib/saved/store';
import { SavedRow, type RowContent } from './SavedRow';
import { useSummaries } from './use-summaries';

interface Props<Item, Summary> {
  items: readonly Item[];
  kind: SavedKind;
  fetchSummary(item: Item): Promise<Summary | null>;
  requestsAtOnce: number;
  content(item: Item, summary: Summary | null | undefined): RowContent;
  /** Shown while there are no rows. */
  children?: ReactNode;
}

/** A removed item keeps its place, with its Undo, until the page is left. */
export function SavedRows<Item extends SavedItem, Summary>(props: Props<Item, Summary>): ReactNode {
  const { items, kind, content } = props;
  const [announcement, announce] = useState('');
  const list = useRef<HTMLUListElement>(null);
  const { summaryOf, retry } = useSummaries(items, props.fetchSummary, props.requestsAtOnce);
  const [removals, setRemovals] = useState<{ item: Item; records: RawRecord[] }[]>([]);

  const isRestored = ({ item }: { item: Item }): boolean => items.some(({ id }) => id === item.id);
  if (removals.some(isRestored)) setRemovals(removals.filter((removal) => !isRestored(removal)));
  const rows = [...items.map((item) => ({ item, records: null })), ...removals];
  rows.sort((a, b) => latestFirst(a.item, b.item));
  const unchecked = items.filter((item) => summaryOf(item) === null).length;

  if (rows.length === 0) return props.children;
  return (
    <>
      <ul ref={list} tabIndex={-1} aria-label={`Saved ${kind.plural}`} className="saved-list">
        {rows.map(({ item, records }) => (
          <SavedRow
            key={item.id}
            item={item}
            kind={kind}
            {...content(item, summaryOf(item))}
            hasFailed={summaryOf(item) === null}
            announce={announce}
            removed={records}
            onRemoved={(deleted) => setRemovals((all) => [...all, { item, records: deleted }])}
          />
        ))}
      </ul>
      {unchecked > 0 && (
        <div className="notice saved-notice mt-3" role="alert">
          <p>The site did not answer for {countOf(unchecked, kind.noun, kind.plural)}.</p>
          <button
            type="button"
            className="button"
            onClick={() => {
              list.current?.focus({ preventScroll: true });
              retry();
            }}
          >
            Check again
          </button>
        </div>
      )}
      <p aria-live="polite" className="sr-only">
        {announcement}
      </p>
    </>
  );
}
