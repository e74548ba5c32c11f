// Every change to the saved searches. Each reads storage afresh and writes only its own keys.
import { MAX_SAVED } from '@/types/saved';
import type { Baseline, RawRecord, SaveFailure, SavedFacts, ShownSearch } from '@/types/saved';
import { findSaved, readCollection } from './collection';
import { readBaseline, readFacts, tidyName } from './fields';
import { BASELINE_KEY, DAMAGED_KEY, SEARCH_KEY } from './keys';
import { identityOf } from './query';
import { decode, encode } from './record';
import { readRecord, writeRecord } from './storage';

function setAside([key, text]: RawRecord): SaveFailure | null {
  let aside = DAMAGED_KEY + key;
  while (![null, text].includes(readRecord(aside))) aside += '+';
  return writeRecord(aside, text);
}

/** Writes a record, but never at the cost of one that this version cannot read. */
function put(key: string, fields: object): SaveFailure | null {
  const text = readRecord(key);
  if (text !== null) {
    const held = decode<object>(text, key.startsWith(SEARCH_KEY) ? readFacts : readBaseline);
    if (held === 'newer') return held;
    const refusal = held === 'damaged' && setAside([key, text]);
    if (refusal) return refusal;
  }
  return writeRecord(key, encode(fields));
}

export function putSearch({ query, name, savedAt }: SavedFacts): SaveFailure | null {
  return put(SEARCH_KEY + identityOf(query), { query, name, savedAt });
}

export function putBaseline(id: string, baseline: Baseline): SaveFailure | null {
  return readRecord(SEARCH_KEY + id) === null ? 'gone' : put(BASELINE_KEY + id, baseline);
}

/** A search that is saved already keeps its name. */
export function saveSearch({ query, title }: ShownSearch): SaveFailure | null {
  const collection = readCollection();
  if (!collection) return 'blocked';
  if (findSaved(collection, query)) return null;
  if (collection.searches.length >= MAX_SAVED) return 'limit';
  return putSearch({ query, name: tidyName(title), savedAt: new Date().toISOString() });
}

/** A blank name leaves the old one. */
export function renameSearch(id: string, name: string): SaveFailure | null {
  const facts = decode(readRecord(SEARCH_KEY + id) ?? '', readFacts);
  if (typeof facts === 'string') return facts === 'newer' ? facts : 'gone';
  return put(SEARCH_KEY + id, { ...facts, name: tidyName(name) || facts.name });
}

/** Answers with what it took out, which `restoreRecords` puts back. */
export function removeRecords(keys: readonly string[]): RawRecord[] | SaveFailure {
  const removed: RawRecord[] = [];
  for (const key of keys) {
    const text = readRecord(key);
    const refusal = writeRecord(key, null);
    if (refusal) return refusal;
    if (text !== null) removed.push([key, text]);
  }
  return removed;
}

export function removeSearch(id: string): RawRecord[] | SaveFailure {
  return removeRecords([SEARCH_KEY + id, BASELINE_KEY + id]);
}

/** What another tab has stored under a key in the meantime stands. */
export function restoreRecords(records: readonly RawRecord[]): SaveFailure | null {
  for (const [key, text] of records) {
    const refusal = readRecord(key) === null && writeRecord(key, text);
    if (refusal) return refusal;
  }
  return null;
}
