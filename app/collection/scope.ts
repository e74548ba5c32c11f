import type { Scope } from '@/lib/collection/search';
import { settings } from '@/lib/settings';
import { collectionStore } from '@/lib/site/collections';
import type { Site } from '@/lib/site/site';
import { COLLECTION_PATH } from '@/lib/url/collection';
import { keyIn, openByKey } from './owner';

/** The holdings that this request may search on the page at `path`: its owner's, or a share's. */
export async function scopeAt(site: Site, path: string, headers: Headers): Promise<Scope | null> {
  if (path === COLLECTION_PATH) return openByKey(site, keyIn(headers));
  const [, id] = /^\/shared\/(\w+)$/.exec(path) ?? [];
  if (!id || settings().COLLECTIONS === 'off') return null;
  const store = await collectionStore();
  const shared = await store.ofShare(id);
  return shared && { ...shared, store, catalogue: site.catalogue, isDemo: site.isDemo };
}
