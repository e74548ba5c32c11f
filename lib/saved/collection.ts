// Reads the saved searches. Reading never writes, so nothing unreadable is lost by it.
import type { Baseline, Collection, RawRecord, SavedSearch } from '@/types/saved';
import { readBaseline, readSavedFields } from './fields';
import { BASELINE_KEY, DAMAGED_KEY, SAVED_KEYS, SEARCH_KEY } from './keys';
import { identityOf } from './query';
import { decode } from './record';
import { readRecords } from './storage';

type Saved = Pick<SavedSearch, 'id' | 'savedAt'>;

export function latestFirst(a: Saved, b: Saved): number {
  return Date.parse(b.savedAt) - Date.parse(a.savedAt) || (a.id < b.id ? -1 : 1);
}

export function collectionOf(records: readonly RawRecord[]): Collection {
  const found: Collection = { searches: [], damaged: [], newer: [] };
  const baselines = new Map<string, Baseline>();
  for (const record of records) {
    const [key, text] = record;
    if (key.startsWith(SEARCH_KEY)) {
      const facts = decode(text, readSavedFields);
      if (typeof facts === 'string') found[facts].push(record);
      else found.searches.push({ ...facts, id: key.slice(SEARCH_KEY.length), baseline: null });
    } else if (key.startsWith(BASELINE_KEY)) {
      const baseline = decode(text, readBaseline);
      if (typeof baseline === 'string') found[baseline].push(record);
      else baselines.set(key.slice(BASELINE_KEY.length), baseline);
    } else {
      const isNewer = !key.startsWith(DAMAGED_KEY) && decode(text, () => null) === 'newer';
      found[isNewer ? 'newer' : 'damaged'].push(record);
    }
  }
  for (const search of found.searches) search.baseline = baselines.get(search.id) ?? null;
  found.searches.sort(latestFirst);
  return found;
}

/** Null if storage is blocked. */
export function readCollection(): Collection | null {
  const records = readRecords(SAVED_KEYS);
  return records && collectionOf(records);
}

export function findSaved(collection: Collection | null, query: string): SavedSearch | undefined {
  const identity = identityOf(query);
  return collection?.searches.find((search) => identityOf(search.query) === identity);
}
