// The browser's localStorage, with its failures as values.

/** One key of the browser's storage, with its text untouched. */
export type RawRecord = readonly [key: string, text: string];

export type StorageFailure = 'blocked' | 'full';

const CHANGED = 'cardsift:stored';
/** Fired by another tab's write, this tab's write, and a return from the back/forward cache. */
const EVENTS = ['storage', CHANGED, 'pageshow'];

/** Every record whose key starts with `prefix`, or null if storage is blocked. */
export function readRecords(prefix: string): RawRecord[] | null {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefix))
      .sort()
      .flatMap((key) => {
        const text = localStorage.getItem(key);
        return text === null ? [] : [[key, text] as const];
      });
  } catch {
    return null;
  }
}

export function readRecord(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Null removes the record. Returns the reason on failure, and null on success. */
export function writeRecord(key: string, text: string | null): StorageFailure | null {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    return isFull ? 'full' : 'blocked';
  }
  dispatchEvent(new Event(CHANGED));
  return null;
}

/** Returns the removed records, for `restoreRecords`. */
export function removeRecords(keys: readonly string[]): RawRecord[] | StorageFailure {
  const removed: RawRecord[] = [];
  for (const key of keys) {
    const text = readRecord(key);
    const failure = writeRecord(key, null);
    if (failure) return failure;
    if (text !== null) removed.push([key, text]);
  }
  return removed;
}

/** Skips any key that another tab has written in the meantime. */
export function restoreRecords(records: readonly RawRecord[]): StorageFailure | null {
  for (const [key, text] of records) {
    const failure = readRecord(key) === null && writeRecord(key, text);
    if (failure) return failure;
  }
  return null;
}

export function watchRecords(onChange: () => void): () => void {
  for (const name of EVENTS) addEventListener(name, onChange);
  return () => {
    for (const name of EVENTS) removeEventListener(name, onChange);
  };
}
