// Tells which saved list a priced one was changed from. Each change gives a list a new id, so the tab
// remembers the ids that the list in hand has had. That stays out of the URL, which may be shared.
import * as z from 'zod/mini';
import { LONGEST_LIST_HREF } from '@/lib/url/list';
import { decode, encode } from './record';
import type { SavedItem } from './store';

const KEY = 'cardsift:list-versions';

const versionsSchema = z.object({
  /** The latest shown first. */
  ids: z.array(z.string()),
  /** The end of the latest one's content: all of a short list, or a packed one's checksum. */
  ending: z.string(),
  /** A form has sent it to be priced, so the next list is a version of it. */
  isSent: z.boolean(),
});
type Versions = z.infer<typeof versionsSchema>;

/** Returns the changed ids. If storage fails, the list only counts as a new one. */
function change(next: (versions: Versions) => Versions): string[] {
  try {
    const stored = decode(sessionStorage.getItem(KEY) ?? '', versionsSchema);
    const versions = next(
      typeof stored === 'string' ? { ids: [], ending: '', isSent: false } : stored,
    );
    sessionStorage.setItem(KEY, encode(versions));
    return versions.ids;
  } catch {
    return [];
  }
}

/** Notes the list that the page shows, and returns the ids of its versions, its own first. */
export function noteShown(id: string, content: string): string[] {
  const ending = content.slice(-LONGEST_LIST_HREF);
  return change((last) => {
    const isVersion = last.isSent || last.ending === ending || last.ids.includes(id);
    return { ids: [...new Set([id, ...(isVersion ? last.ids : [])])], ending, isSent: false };
  });
}

/** Call when a form sends this list, edited or as it was saved. */
export function noteSent(id: string): void {
  change(({ ids, ending }) => ({ ids: ids[0] === id ? ids : [id], ending, isSent: true }));
}

/** The saved list that was shown last of these versions, or else one with the same content. */
export function findOriginal(
  lists: readonly SavedItem[],
  ids: readonly string[],
  content: string,
): SavedItem | undefined {
  const [version] = ids.flatMap((id) => lists.filter((list) => list.id === id));
  return version ?? lists.find(({ query }) => `${query}&`.startsWith(`${content}&`));
}
