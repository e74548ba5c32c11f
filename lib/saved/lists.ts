// Saved lists. Each is one record with the whole list in it, and a second with its last total.
import { LIST_SUMMARY_PATH } from '@/lib/url/list';
import { MARKETS, type Currency } from '@/types/money';
import { MAX_SAVED_LISTS } from '@/types/saved';
import type { ListBaseline, ListFigures, ListSummary, RawRecord } from '@/types/saved';
import type { Collection, SaveFailure, SavedFields, SavedList } from '@/types/saved';
import { put, removeRecords } from './changes';
import { latestFirst } from './collection';
import { checkSavedFields, normalizeName } from './fields';
import { LIST_BASELINE_KEY, LIST_KEY } from './keys';
import { decode, fieldsOf, isCount, readTime, type Fields } from './record';
import { readRecord, readRecords } from './storage';

const TIMEOUT_MS = 60_000;
const FIELDS = 'cards packed file-name game name pick sheet column paid_currency market'.split(' ');

/** Null unless the text has a list, and only fields that the list's form has. */
export function readListQuery(query: string): string | null {
  const params = new URLSearchParams(query);
  const hasList = params.get('cards') || params.get('packed');
  return hasList && [...params.keys()].every((key) => FIELDS.includes(key)) ? query : null;
}

function readListFields(fields: Fields): SavedFields | null {
  const checked = checkSavedFields(fields, readListQuery);
  return typeof checked === 'string' ? null : checked;
}

function readListFigures({ marketCents, cards, sample }: Fields): ListFigures | null {
  const isValid = isCount(marketCents) && isCount(cards) && typeof sample === 'boolean';
  return isValid ? { marketCents, cards, sample } : null;
}

export function readListBaseline(fields: Fields): ListBaseline | null {
  const [figures, openedAt] = [readListFigures(fields), readTime(fields.openedAt)];
  return figures && openedAt ? { ...figures, openedAt } : null;
}

export interface ListCollection extends Pick<Collection, 'damaged' | 'newer'> {
  /** The latest saved first. */
  lists: SavedList[];
}

export function listsOf(records: readonly RawRecord[]): ListCollection {
  const found: ListCollection = { lists: [], damaged: [], newer: [] };
  const baselines = new Map<string, ListBaseline>();
  for (const record of records) {
    const [key, text] = record;
    if (key.startsWith(LIST_BASELINE_KEY)) {
      const baseline = decode(text, readListBaseline);
      if (typeof baseline === 'string') found[baseline].push(record);
      else baselines.set(key.slice(LIST_BASELINE_KEY.length), baseline);
    } else {
      const list = decode(text, key.startsWith(LIST_KEY) ? readListFields : () => null);
      if (typeof list === 'string') found[list].push(record);
      else found.lists.push({ ...list, id: key.slice(LIST_KEY.length), baseline: null });
    }
  }
  for (const list of found.lists) list.baseline = baselines.get(list.id) ?? null;
  found.lists.sort(latestFirst);
  return found;
}

/** Null if the list is not saved, or cannot be read. */
export function savedList(id: string): SavedFields | null {
  const list = decode(readRecord(LIST_KEY + id) ?? '', readListFields);
  return typeof list === 'string' ? null : list;
}

/** A list that is saved already keeps its name. One that does not fit changes nothing. */
export function saveList(id: string, { query, name, savedAt }: SavedFields): SaveFailure | null {
  const records = readRecords(LIST_KEY);
  if (!records) return 'blocked';
  if (savedList(id)) return null;
  if (records.length >= MAX_SAVED_LISTS) return 'limit';
  return put(LIST_KEY + id, { query, name: normalizeName(name), savedAt }, readListFields);
}

export function putListBaseline(id: string, baseline: ListBaseline): SaveFailure | null {
  if (readRecord(LIST_KEY + id) === null) return 'gone';
  return put(LIST_BASELINE_KEY + id, baseline, readListBaseline);
}

/** A blank name leaves the old one. */
export function renameList(id: string, name: string): SaveFailure | null {
  const list = savedList(id);
  if (!list) return 'gone';
  return put(LIST_KEY + id, { ...list, name: normalizeName(name) || list.name }, readListFields);
}

export function removeList(id: string): RawRecord[] | SaveFailure {
  return removeRecords([LIST_KEY + id, LIST_BASELINE_KEY + id]);
}

/** The fields that open a saved list in a currency. The list comes first, as the server expects. */
export function listParams({ query }: SavedFields, currency: Currency | null): URLSearchParams {
  const isList = (key: string): number => Number(key === 'cards' || key === 'packed');
  const fields = [...new URLSearchParams(query)].sort(([a], [b]) => isList(b) - isList(a));
  return new URLSearchParams(currency ? [...fields, ['currency', currency.toLowerCase()]] : fields);
}

/** A list's total today, or null if the request fails. */
export async function fetchListSummary(body: URLSearchParams): Promise<ListSummary | null> {
  let reply: unknown;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    reply = await (await fetch(LIST_SUMMARY_PATH, { method: 'POST', body, signal })).json();
  } catch {
    return null;
  }
  const fields = fieldsOf(reply);
  const { cents, currency } = fields;
  const [figures, market] = [
    readListFigures(fields),
    MARKETS.find((each) => each === fields.market),
  ];
  return figures && market && isCount(cents) && typeof currency === 'string'
    ? { ...figures, cents, currency, market }
    : null;
}
