// Every change to the saved searches. Each reads storage afresh and writes only its own keys.
import { MAX_SAVED } from '@/types/saved';
import type { Baseline, RawRecord, SaveFailure, SavedFields, ShownSearch } from '@/types/saved';
import { findSaved, readCollection } from './collection';
import { readBaseline, readSavedFields, normalizeName } from './fields';
import { BASELINE_KEY, DAMAGED_KEY, SEARCH_KEY } from './keys';
import { identityOf } from './query';
import { decode, encode, type Fields } from './record';
import { readRecord, writeRecord } from './storage';

function backUpDamaged([key, text]: RawRecord): SaveFailure | null {
  let backupKey = DAMAGED_KEY + key;
  while (![null, text].includes(readRecord(backupKey))) backupKey += '+';
  return writeRecord(backupKey, text);
}

/** Writes a record. Backs up a damaged one first, and never overwrites a newer version's. */
export function put<T extends object>(
  key: string,
  fields: T,
  read: (fields: Fields) => T | null,
): SaveFailure | null {
  const text = readRecord(key);
  if (text !== null) {
    const existing = decode(text, read);
    if (existing === 'newer') return existing;
    const failure = existing === 'damaged' && backUpDamaged([key, text]);
    if (failure) return failure;
  }
  return writeRecord(key, encode(fields));
}

export function putSearch({ query, name, savedAt }: SavedFields): SaveFailure | null {
  return put(SEARCH_KEY + identityOf(query), { query, name, savedAt }, readSavedFields);
}

export function putBaseline(id: string, baseline: Baseline): SaveFailure | null {
  return readRecord(SEARCH_KEY + id) === null
    ? 'gone'
    : put(BASELINE_KEY + id, baseline, readBaseline);
}

/** A search that is saved already keeps its name. */
export function saveSearch({ query, title }: ShownSearch): SaveFailure | null {
  const collection = readCollection();
  if (!collection) return 'blocked';
  if (findSaved(collection, query)) return null;
  if (collection.searches.length >= MAX_SAVED) return 'limit';
  return putSearch({ query, name: normalizeName(title), savedAt: new Date().toISOString() });
}

/** A blank name leaves the old one. */
export function renameSearch(id: string, name: string): SaveFailure | null {
  const facts = decode(readRecord(SEARCH_KEY + id) ?? '', readSavedFields);
  if (typeof facts === 'string') return facts === 'newer' ? facts : 'gone';
  return put(
    SEARCH_KEY + id,
    { ...facts, name: normalizeName(name) || facts.name },
    readSavedFields,
  );
}

/** Returns the removed records, for `restoreRecords`. */
export function removeRecords(keys: readonly string[]): RawRecord[] | SaveFailure {
  const removed: RawRecord[] = [];
  for (const key of keys) {
    const text = readRecord(key);
    const failure = writeRecord(key, null);
    if (failure) return failure;
    if (text !== null) removed.push([key, text]);
  }
  return removed;
}

export function removeSearch(id: string): RawRecord[] | SaveFailure {
  return removeRecords([SEARCH_KEY + id, BASELINE_KEY + id]);
}

/** Skips any key that another tab has written in the meantime. */
export function restoreRecords(records: readonly RawRecord[]): SaveFailure | null {
  for (const [key, text] of records) {
    const failure = readRecord(key) === null && writeRecord(key, text);
    if (failure) return failure;
  }
  return null;
}
