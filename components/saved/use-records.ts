import { useMemo, useSyncExternalStore } from 'react';
import { readRecords, watchRecords } from '@/lib/saved/storage';
import type { RawRecord } from '@/types/saved';

/** Parses the records under a key prefix with `read`, and updates when any tab writes. */
export function useRecords<T>(
  prefix: string,
  read: (records: RawRecord[]) => T,
): T | 'blocked' | 'unread' {
  // As one string, because React compares snapshots by identity.
  const snapshot = useSyncExternalStore(
    watchRecords,
    () => JSON.stringify(readRecords(prefix)),
    () => null,
  );
  return useMemo(() => {
    if (snapshot === null) return 'unread';
    const records: RawRecord[] | null = JSON.parse(snapshot);
    return records ? read(records) : 'blocked';
  }, [snapshot, read]);
}
