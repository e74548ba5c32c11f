// The file that carries saved searches from one browser to another.
import type { Baseline, RawRecord, SavedFields, SavedSearch } from '@/types/saved';
import { checkSavedFields, readBaseline, normalizeName } from './fields';
import { fieldsOf, isNewer, VERSION } from './record';

const FORMAT = 'cardsift-saved-searches';
export const MAX_FILE_BYTES = 5_000_000;

export type FileEntry = SavedFields & { baseline: Baseline | null };

/** An item in a file that was not imported. */
export interface Skipped {
  what: string;
  why: string;
}

export interface FileContents {
  entries: FileEntry[];
  skipped: Skipped[];
}

const FIELD_ERRORS: Record<keyof SavedFields, string> = {
  query: 'its query is not a search on this site',
  name: 'it has no name',
  savedAt: 'its savedAt is not a time such as 2026-07-30T09:00:00Z',
};

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export function writeFile(saved: readonly SavedSearch[]): string {
  const searches = saved.map(({ name, query, savedAt, baseline }) => {
    return { name, query, savedAt, baseline };
  });
  return asJson({ format: FORMAT, version: VERSION, searches });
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
  if (isNewer(fields)) return 'It comes from a newer version of Cardsift than this site runs.';
  if (fields.version !== VERSION) return `Its version must be the number ${VERSION}.`;
  return Array.isArray(fields.searches)
    ? readEntries(fields.searches)
    : 'It has no list of searches.';
}
