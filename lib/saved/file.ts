// The file that carries saved searches and lists from one browser to another.
import * as z from 'zod/mini';
import type { SavedItem } from './store';

const FORMAT = 'cardsift-saved-searches';
export const MAX_FILE_BYTES = 20_000_000;
/** Version 2 adds `lists`. A file without any is written as version 1, which every release reads. */
const VERSIONS = { searches: 1, lists: 2 };

const NOT_OURS = 'It is not a file of saved searches from Cardsift.';
const NO_VERSION = 'Its version must be the number 1 or 2.';
const NEWER = 'It comes from a newer version of Cardsift than this site runs.';

/** The entries are judged one by one as they are imported, so that a bad one spoils no other. */
const fileSchema = z.object(
  {
    format: z.literal(FORMAT, NOT_OURS),
    version: z.int(NO_VERSION).check(z.positive(NO_VERSION), z.maximum(VERSIONS.lists, NEWER)),
    searches: z.array(z.unknown(), 'It has no list of searches.'),
    lists: z.optional(z.array(z.unknown(), 'Its “lists” must be an array.')),
  },
  NOT_OURS,
);

export type SavedFile = z.infer<typeof fileSchema>;

export function fileOf(saved: readonly SavedItem[], lists: readonly SavedItem[]): SavedFile {
  const searches = saved.map(({ name, query, savedAt, baseline }) => {
    return { name, query, savedAt, baseline };
  });
  if (lists.length === 0) return { format: FORMAT, version: VERSIONS.searches, searches };
  return { format: FORMAT, version: VERSIONS.lists, searches, lists: [...lists] };
}

/** By the byte-order mark, or else by the zero byte that UTF-16 gives JSON's first character. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}

/** What a file holds, or a sentence on why none of it can be read. */
export function readFile(bytes: Uint8Array): SavedFile | string {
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
  const { data, error } = fileSchema.safeParse(json);
  return data ?? error.issues[0]?.message ?? NOT_OURS;
}
