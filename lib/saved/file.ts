// The file that carries saved searches and lists from one browser to another.
import type { Baseline, RawRecord, SavedFields, SavedList, SavedSearch } from '@/types/saved';
import { checkSavedFields, readBaseline, normalizeName } from './fields';
import { readListBaseline, readListQuery } from './lists';
import { fieldsOf, isCount } from './record';

const FORMAT = 'cardsift-saved-searches';
export const MAX_FILE_BYTES = 20_000_000;
/** Version 2 adds `lists`. A file without any is written as version 1, which every release reads. */
const VERSIONS = { searches: 1, lists: 2 };

export type FileEntry = SavedFields & { baseline: Baseline | null };

/** An item in a file that was not imported. */
export interface Skipped {
  what: string;
  why: string;
}

export interface FileContents {
  entries: FileEntry[];
  lists?: SavedList[];
  skipped: Skipped[];
}

const FIELD_ERRORS: Record<keyof SavedFields, string> = {
  query: 'its query is not a search on this site',
  name: 'it has no name',
  savedAt: 'its savedAt is not a time such as 2026-07-30T09:00:00Z',
};

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export function writeFile(saved: readonly SavedSearch[], lists: readonly SavedList[] = []): string {
  const searches = saved.map(({ name, query, savedAt, baseline }) => {
    return { name, query, savedAt, baseline };
  });
  if (lists.length === 0) return asJson({ format: FORMAT, version: VERSIONS.searches, searches });
  return asJson({ format: FORMAT, version: VERSIONS.lists, searches, lists });
}

/** Records that cannot be read, exactly as they are stored. */
export function writeRawFile(records: readonly RawRecord[]): string {
  return asJson(Object.fromEntries(records));
}

/** By the byte-order mark, or else by the zero byte that UTF-16 gives JSON's first character. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

function readEntries(searches: readonly unknown[]): FileContents {
  const contents: FileContents = { entries: [], skipped: [] };
  for (const [at, fields] of searches.map(fieldsOf).entries()) {
    const facts = checkSavedFields(fields);
    if (typeof facts === 'string') {
      const name = typeof fields.name === 'string' && normalizeName(fields.name);
      const what = name ? `“${name}”` : `Entry ${at + 1}`;
      contents.skipped.push({ what, why: FIELD_ERRORS[facts] });
      continue;
    }
    const baseline = readBaseline(fieldsOf(fields.baseline));
    contents.entries.push({ ...facts, baseline });
    if (!baseline && (fields.baseline ?? null) !== null) {
      contents.skipped.push({ what: `The last figures of “${facts.name}”`, why: 'unreadable' });
    }
  }
  return contents;
}

function readLists(items: readonly unknown[], skipped: Skipped[]): SavedList[] {
  return items.map(fieldsOf).flatMap((fields, at) => {
    const checked = checkSavedFields(fields, readListQuery);
    const id = typeof fields.id === 'string' && /^[\da-f]{16}$/.test(fields.id) && fields.id;
    const name = typeof fields.name === 'string' && normalizeName(fields.name);
    const what = name ? `“${name}”` : `List ${at + 1}`;
    if (typeof checked === 'string' || !id) {
      const errors = { ...FIELD_ERRORS, query: 'its query holds no list' };
      skipped.push({
        what,
        why: typeof checked === 'string' ? errors[checked] : 'it has no valid id',
      });
      return [];
    }
    const baseline = readListBaseline(fieldsOf(fields.baseline));
    if (!baseline && (fields.baseline ?? null) !== null)
      skipped.push({ what: `The last figures of ${what}`, why: 'unreadable' });
    return { ...checked, id, baseline };
  });
}

/** What a file holds, or a sentence on why none of it can be read. */
export function readFile(bytes: Uint8Array): FileContents | string {
  if (bytes.length > MAX_FILE_BYTES) return 'It is too large to be a file of saved searches.';
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).trim();
  } catch {
    return 'It is not UTF-8 or UTF-16 text. If you edited it, save it again as UTF-8.';
  }
  if (!text) return 'It is empty.';
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    if (text.includes(FORMAT)) return `It is cut short or is not valid JSON (${detail}).`;
  }
  const fields = fieldsOf(json);
  if (fields.format !== FORMAT) return 'It is not a file of saved searches from Cardsift.';
  const { version, searches, lists = [] } = fields;
  if (!isCount(version) || version === 0) return 'Its version must be the number 1 or 2.';
  if (version > VERSIONS.lists)
    return 'It comes from a newer version of Cardsift than this site runs.';
  if (!Array.isArray(searches)) return 'It has no list of searches.';
  if (!Array.isArray(lists)) return 'Its “lists” must be an array.';
  const contents = readEntries(searches);
  return lists.length > 0 ? { ...contents, lists: readLists(lists, contents.skipped) } : contents;
}
