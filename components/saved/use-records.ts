import { useMemo, useSyncExternalStore } from 'react';
import { readRecords, watchRecords, type RawRecord } from '@/lib/saved/storage';
import { readSaved, type Baseline, type Saved, type SavedKind } from '@/lib/saved/store';

/** The records under a key prefix, updated when any tab writes. They are unread on the server. */
export function useRecords(prefix: string): RawRecord[] | 'blocked' | 'unread' {
  // As one string, because React compares snapshots by identity.
  const snapshot = useSyncExternalStore(
    watchRecords,
    () => JSON.stringify(readRecords(prefix) ?? 'blocked'),
    () => JSON.stringify('unread'),
  );
  return useMemo(() => JSON.parse(snapshot), [snapshot]);
}

/** Empty unless its status is `read`. */
export function useSaved<B extends Baseline>(
  kind: SavedKind<B>,
): Saved<B> & { status: 'read' | 'blocked' | 'unread' } {
  const records = useRecords(kind.prefix);
  return useMemo(
    () =>
      typeof records === 'string'
        ? { ...readSaved(kind, []), status: records }
        : { ...readSaved(kind, records), status: 'read' },
    [kind, records],
  );
}
