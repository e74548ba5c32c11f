import 'server-only';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Location } from '@/lib/catalogue';
import { CollectionStore } from '@/lib/collection/store';
import { processWideAsync } from '@/lib/process-wide';
import { settings } from '@/lib/settings';

export function collectionsLocation(): Location {
  const { DATABASE_URL: url, DATA_DIR } = settings();
  return url ? { url } : join(DATA_DIR, 'collections.sqlite');
}

/** The first call opens it. */
export function collectionStore(location = collectionsLocation()): Promise<CollectionStore> {
  return processWideAsync(`collections:${JSON.stringify(location)}`, () =>
    CollectionStore.open(location),
  );
}

/** Whether opening the store would create its file. */
export function isUncreated(location: Location): boolean {
  return typeof location === 'string' && !statSync(location, { throwIfNoEntry: false })?.size;
}
