// The one store for whatever a visitor saves. Each record has a key of its own: localStorage has no
// transactions, so two tabs that each rewrote one list of them could undo one another.
import * as z from 'zod/mini';
import { decode, encode, normalizeName, type SavedFields, type Schema } from './record';
import { readRecord, readRecords, removeRecords, restoreRecords, writeRecord } from './storage';
import type { RawRecord, StorageFailure } from './storage';

/** Where a damaged record goes when its key is needed again. */
const DAMAGED_PREFIX = 'cardsift:saved:damaged:';

/** Why a change was not stored. */
export type SaveFailure = StorageFailure | 'newer' | 'limit' | 'gone';

/** An item's figures when it was last opened. */
export interface Baseline {
  /** Whether these are the demo's generated prices. */
  sample: boolean;
  openedAt: string;
}

export interface SavedItem<B extends Baseline = Baseline> extends SavedFields {
  /** What its storage keys end in. */
  id: string;
  baseline: B | null;
}

/** All that differs between saved searches and saved lists. */
export interface SavedKind<B extends Baseline = Baseline> {
  noun: string;
  plural: string;
  limit: number;
  /** What all its keys start with. */
  prefix: string;
  fieldsSchema: Schema<SavedFields>;
  baselineSchema: Schema<B>;
  /** The same for two items that count as one. */
  identify(item: Pick<SavedItem, 'id' | 'query'>): string;
}

export interface Saved<B extends Baseline = Baseline> {
  /** The latest saved first. */
  items: SavedItem<B>[];
  damaged: RawRecord[];
  /** Written in a later version of the format. */
  newer: RawRecord[];
}

const itemKey = ({ prefix, noun }: SavedKind, id = ''): string => `${prefix}${noun}:${id}`;
/** A record of its own, so that opening an item cannot undo another tab's rename or removal. */
const baselineKey = ({ prefix }: SavedKind, id = ''): string => `${prefix}baseline:${id}`;

export function latestFirst(a: SavedItem, b: SavedItem): number {
  return Date.parse(b.savedAt) - Date.parse(a.savedAt) || (a.id < b.id ? -1 : 1);
}

/** Reading never writes, so nothing unreadable is lost by it. */
export function readSaved<B extends Baseline>(
  kind: SavedKind<B>,
  records: readonly RawRecord[] = readRecords(kind.prefix) ?? [],
): Saved<B> {
  const saved: Saved<B> = { items: [], damaged: [], newer: [] };
  const baselines = new Map<string, B>();
  for (const record of records) {
    const [key, text] = record;
    if (key.startsWith(itemKey(kind))) {
      const fields = decode(text, kind.fieldsSchema);
      if (typeof fields === 'string') saved[fields].push(record);
      else saved.items.push({ ...fields, id: key.slice(itemKey(kind).length), baseline: null });
    } else if (key.startsWith(baselineKey(kind))) {
      const baseline = decode(text, kind.baselineSchema);
      if (typeof baseline === 'string') saved[baseline].push(record);
      else baselines.set(key, baseline);
    } else {
      saved[key.startsWith(DAMAGED_PREFIX) ? 'damaged' : decode(text, z.never())].push(record);
    }
  }
  for (const item of saved.items) item.baseline = baselines.get(baselineKey(kind, item.id)) ?? null;
  saved.items.sort(latestFirst);
  return saved;
}

function backUpDamaged(key: string, text: string): StorageFailure | null {
  let backupKey = DAMAGED_PREFIX + key;
  while (![null, text].includes(readRecord(backupKey))) backupKey += '+';
  return writeRecord(backupKey, text);
}

/** Writes a record. Backs up a damaged one first, and never overwrites a newer version's. */
function put<T extends object>(key: string, fields: T, schema: Schema<T>): SaveFailure | null {
  const text = readRecord(key);
  if (text !== null) {
    const existing = decode(text, schema);
    if (existing === 'newer') return existing;
    const failure = existing === 'damaged' && backUpDamaged(key, text);
    if (failure) return failure;
  }
  return writeRecord(key, encode(fields));
}

export function putItem(kind: SavedKind, id: string, fields: SavedFields): SaveFailure | null {
  const { query, name, savedAt } = fields;
  return put(itemKey(kind, id), { query, name, savedAt }, kind.fieldsSchema);
}

export function putBaseline<B extends Baseline>(
  kind: SavedKind<B>,
  id: string,
  baseline: B,
): SaveFailure | null {
  if (readRecord(itemKey(kind, id)) === null) return 'gone';
  return put(baselineKey(kind, id), baseline, kind.baselineSchema);
}

/** An item that is saved already keeps its name. */
export function saveItem(
  kind: SavedKind,
  item: Pick<SavedItem, 'id' | 'query' | 'name'>,
): SaveFailure | null {
  const { items } = readSaved(kind);
  const identity = kind.identify(item);
  if (items.some((each) => kind.identify(each) === identity)) return null;
  if (items.length >= kind.limit) return 'limit';
  const savedAt = new Date().toISOString();
  return putItem(kind, item.id, { ...item, name: normalizeName(item.name), savedAt });
}

function readItem(kind: SavedKind, id: string): SavedFields | 'newer' | 'gone' {
  const fields = decode(readRecord(itemKey(kind, id)) ?? '', kind.fieldsSchema);
  return fields === 'damaged' ? 'gone' : fields;
}

/** A blank name leaves the old one. */
export function renameItem(kind: SavedKind, id: string, name: string): SaveFailure | null {
  const fields = readItem(kind, id);
  if (typeof fields === 'string') return fields;
  return putItem(kind, id, { ...fields, name: normalizeName(name) || fields.name });
}

/** Returns the removed records, for `restoreRecords`. */
export function removeItem(kind: SavedKind, id: string): RawRecord[] | StorageFailure {
  return removeRecords([itemKey(kind, id), baselineKey(kind, id)]);
}

/** Puts a changed item in the place of a saved one, under its name. On failure the saved one stays. */
export function replaceItem(
  kind: SavedKind,
  oldId: string,
  { id, query }: Pick<SavedItem, 'id' | 'query'>,
): SaveFailure | null {
  const fields = readItem(kind, oldId);
  if (typeof fields === 'string') return fields;
  // Removed first, since storage may have no room for a long list twice.
  const removed = removeItem(kind, oldId);
  if (typeof removed === 'string') return removed;
  const failure = putItem(kind, id, { ...fields, query });
  if (failure) restoreRecords(removed);
  return failure;
}
