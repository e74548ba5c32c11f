// What the forms can do to the keys that a browser holds.
import {
  cookieIn,
  KEY_COOKIE,
  keyIn,
  noKey,
  openByKey,
  otherCollections,
  OTHERS_COOKIE,
} from '@/app/collection/owner';
import type { OpenCollection } from '@/lib/collection/edits';
import { Refusal } from '@/lib/collection/refusal';
import type { Site } from '@/lib/site/site';
import { COLLECTION_PATH } from '@/lib/url/collection';
import type { Outcome } from '@/types/collection';

const MOST_OTHERS = 20;

interface Sent {
  open: OpenCollection | null;
  form: URLSearchParams;
  site: Site;
  request: Request;
}

export interface KeyOutcome extends Outcome {
  cookies?: Record<string, string>;
  /** The same form must come again, with the new cookie. */
  needsConfirming?: boolean;
}

/** The browser's own collection is never let go of: its key joins the others. */
async function switchTo(
  key: string,
  { open, site, request: { headers } }: Sent,
): Promise<KeyOutcome> {
  const opened = await openByKey(site, key);
  if (!opened)
    throw new Refusal(
      'No collection has this key. The link may be cut short, or its owner has made a new one.',
      404,
    );
  const others = await otherCollections(headers);
  if (open) others.set(cookieIn(headers, KEY_COOKIE), open.collection);
  const kept = [...others].flatMap(([each, { id }]) => (id === opened.collection.id ? [] : each));
  if (kept.length > MOST_OTHERS)
    throw new Refusal(`This browser has ${MOST_OTHERS} other collections. Delete one first.`, 422);
  return {
    message: 'The collection is open in this browser',
    next: COLLECTION_PATH,
    cookies: { [KEY_COOKIE]: key, [OTHERS_COOKIE]: kept.join('.') },
  };
}

export const KEY_ACTIONS = new Map<string, (sent: Sent) => Promise<KeyOutcome>>(
  Object.entries({
    open: (sent: Sent) => switchTo(sent.form.get('key')?.split('#').at(-1)?.trim() ?? '', sent),
    async switch(sent: Sent) {
      const others = [...(await otherCollections(sent.request.headers))];
      return switchTo(others.find(([, { id }]) => id === sent.form.get('id'))?.[0] ?? '', sent);
    },
    // In two steps, so that a lost reply cannot shut out the owner too.
    async 'shut-out'({ open, request }: Sent): Promise<KeyOutcome> {
      if (!open) throw noKey();
      const { store, collection } = open;
      const message = 'Other devices are shut out. Keep your new link';
      if (!new URL(request.url).searchParams.has('confirm'))
        return {
          message,
          needsConfirming: true,
          cookies: { [KEY_COOKIE]: await store.addKey(collection.id) },
        };
      await store.dropOtherKeys(collection.id, keyIn(request.headers));
      return { message };
    },
    async delete({ open, form }: Sent) {
      if (!open) throw noKey();
      if (form.get('confirm')?.trim().toLowerCase() !== 'delete')
        throw new Refusal('Type the word “delete” to confirm.');
      await open.store.delete(open.collection.id);
      return {
        message: 'Your collection is deleted',
        next: COLLECTION_PATH,
        cookies: { [KEY_COOKIE]: '' },
      };
    },
  }),
);
