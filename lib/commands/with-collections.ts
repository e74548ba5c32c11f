import { CollectionStore } from '@/lib/collection/store';
import { collectionsLocation } from '@/lib/site/collections';

/** Runs a command on the collections, and closes them afterwards. It needs no catalogue. */
export async function withCollections<T>(work: (store: CollectionStore) => Promise<T>): Promise<T> {
  const store = await CollectionStore.open(collectionsLocation());
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

/** For an operator who may be in the wrong folder. */
export function noCollections(): string {
  const location = collectionsLocation();
  return typeof location === 'string'
    ? `There are no collections in ${location}. If you expected some, run this in the site’s folder, or set DATA_DIR.`
    : 'There are no collections at DATABASE_URL.';
}
