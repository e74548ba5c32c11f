// Tells which saved list a priced one was changed from. Each change gives a list a new id, so the tab
// remembers the ids that the list in hand has had. That stays out of the URL, which may be shared.
import * as z from 'zod/mini';
import { decode, encode } from './record';
import type { SavedItem } from './store';

const KEY = 'cardsift:list-versions';

const versionsSchema = z.object({
  /** The latest shown first. */
  ids: z.array(z.string()),
  /**
   * The text or checksum of the latest, and of what a form has sent in its place. Only a list with one
   * of these is its next version, since a form's answer may be refused or never awaited.
   */
  contents: z.array(z.string()),
});
type Versions = z.infer<typeof versionsSchema>;

/** Returns the changed ids. If storage fails, the list only counts as a new one. */
function change(next: (versions: Versions) => Versions): string[] {
  try {
    const stored = decode(sessionStorage.getItem(KEY) ?? '', versionsSchema);
    const versions = next(typeof stored === 'string' ? { ids: [], contents: [] } : stored);
    sessionStorage.setItem(KEY, encode(versions));
    return versions.ids;
  } catch {
    return [];
  }
}

/** The last eight bytes of a gzip file, which are the same however it was compressed. */
export function checksumOf(packed: string): string {
  try {
    return atob(packed.replaceAll('-', '+').replaceAll('_', '/')).slice(-8);
  } catch {
    return '';
  }
}

/** Notes the list that the page shows, and returns the ids of its versions, its own first. */
export function noteShown(id: string, contents: string[]): string[] {
  return change((last) => {
    const isVersion =
      last.ids.includes(id) || contents.some((each) => last.contents.includes(each));
    return { ids: [...new Set([id, ...(isVersion ? last.ids : [])])], contents };
  });
}

/** Call when a form sends this list, edited or as it was saved. */
export function noteSent(id: string, content: string): void {
  change(({ ids, contents }) =>
    ids[0] === id ? { ids, contents: [...contents, content] } : { ids: [id], contents: [content] },
  );
}

/** The saved list that was shown last of these versions, or else one with the same content. */
export function findOriginal(
  lists: readonly SavedItem[],
  ids: readonly string[],
  listQuery: string,
): SavedItem | undefined {
  const [version] = ids.flatMap((id) => lists.filter((list) => list.id === id));
  return version ?? lists.find(({ query }) => `${query}&`.startsWith(`${listQuery}&`));
}
