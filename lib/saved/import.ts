// Adds a file's searches and lists to the store. What is saved already keeps its name and figures.
import * as z from 'zod/mini';
import type { SavedFile } from './file';
import { hasOnlyListKeys, LISTS, NO_LIST } from './lists';
import { identityOf } from './query';
import { nameSchema, type SavedFields } from './record';
import { SEARCHES } from './searches';
import { putBaseline, putItem, readSaved, type SavedKind, type SaveFailure } from './store';

/** An item in a file that was not imported. */
interface Skipped {
  what: string;
  why: string;
}

export interface Imported {
  added: number;
  /** Only if the file has lists. */
  addedLists?: number;
  skipped: Skipped[];
}

const REPEAT = 'already saved';
const SKIP_REASONS: Record<Exclude<SaveFailure, 'limit'>, string> = {
  blocked: 'this browser is blocking storage',
  full: 'this browser’s storage is full',
  newer: 'a newer version of Cardsift has saved it here',
  gone: 'it was removed in another tab',
};

/** What can be told of any entry, however bad. */
const outlineSchema = z.catch(
  z.object({
    name: z.catch(nameSchema, ''),
    id: z.catch(z.string().check(z.regex(/^[\da-f]{16}$/)), ''),
    baseline: z.optional(z.unknown()),
  }),
  { name: '', id: '' },
);

/** An entry's fields with the id to store them under, or why it cannot be imported. */
function readEntry(kind: SavedKind, entry: unknown): (SavedFields & { id: string }) | string {
  const { data, error } = kind.fieldsSchema.safeParse(entry);
  if (!data) return error.issues[0]?.message ?? 'unreadable';
  if (kind === SEARCHES) return { ...data, id: identityOf(data.query) };
  if (!hasOnlyListKeys(data.query)) return NO_LIST;
  const { id } = outlineSchema.parse(entry);
  return id ? { ...data, id } : 'it has no valid id';
}

function importKind(kind: SavedKind, entries: readonly unknown[]): Imported {
  const names = new Map(readSaved(kind).items.map((item) => [kind.identify(item), item.name]));
  const imported: Imported = { added: 0, skipped: [] };
  const skip = (what: string, why: string): void => void imported.skipped.push({ what, why });
  const reasons = { ...SKIP_REASONS, limit: `${kind.limit} saved ${kind.plural} is the limit` };

  function importBaseline(what: string, id: string, entry: unknown): void {
    const baseline = kind.baselineSchema.safeParse(entry).data;
    const failure = baseline && putBaseline(kind, id, baseline);
    if (!baseline) skip(what, 'unreadable');
    if (failure) skip(what, reasons[failure]);
  }

  entries.forEach((entry, at) => {
    const { name, baseline = null } = outlineSchema.parse(entry);
    const what = name ? `“${name}”` : `${kind === LISTS ? 'List' : 'Entry'} ${at + 1}`;
    const item = readEntry(kind, entry);
    if (typeof item === 'string') return skip(what, item);
    const savedAs = names.get(item.id);
    if (savedAs) return skip(what, savedAs === name ? REPEAT : `${REPEAT} as “${savedAs}”`);
    const failure = names.size >= kind.limit ? 'limit' : putItem(kind, item.id, item);
    if (failure) return skip(what, reasons[failure]);
    names.set(item.id, name);
    imported.added++;
    if (baseline !== null) importBaseline(`The last figures of ${what}`, item.id, baseline);
  });
  return imported;
}

export function importItems(file: SavedFile): Imported {
  const searches = importKind(SEARCHES, file.searches);
  const lists = file.lists?.length ? importKind(LISTS, file.lists) : null;
  // Repeats go last, so that they do not bury what needs attention.
  const place = ({ why }: Skipped): number => Number(why.startsWith(REPEAT));
  const skipped = [...searches.skipped, ...(lists?.skipped ?? [])];
  skipped.sort((a, b) => place(a) - place(b));
  return { added: searches.added, addedLists: lists?.added, skipped };
}
