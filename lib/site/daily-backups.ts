// Backs up the collections in SQLite once a day. Every process looks, and a lease lets one do the work.
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UNFINISHED, writeBackup } from '@/lib/backup/write';
import { CollectionStore } from '@/lib/collection/store';
import { isoDay, today } from '@/lib/format/days';
import { explain } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { processWide } from '@/lib/process-wide';
import { settings } from '@/lib/settings';
import { isLeaseTaken, withLease } from '@/lib/sync/lease';
import { collectionsLocation, isUncreated } from './collections';
import { realSite } from './site';

const LOOK_EVERY_MS = 3_600_000;
const DAILY_NAME = /^collections-\d{4}-\d\d-\d\d\.ndjson\.gz$/;

async function removeFrom(folder: string, choose: (names: string[]) => string[]): Promise<void> {
  for (const name of choose(await readdir(folder))) await rm(join(folder, name), { force: true });
}

async function backUp(location: string, file: string, kept: number): Promise<void> {
  const folder = dirname(file);
  // A connection of its own, since the site's reads would wait behind this long one.
  const store = await CollectionStore.open(location);
  try {
    if ((await store.collections()).length === 0) return;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await removeFrom(folder, (names) => names.filter((name) => name.startsWith(UNFINISHED)));
    const { length } = await writeBackup(store.database, file, { isGzip: true });
    if (length === 0) return;
    // One that a wrong clock dated in the future must not push out today's.
    const isPast = (name: string): boolean => DAILY_NAME.test(name) && name <= basename(file);
    await removeFrom(folder, (names) => names.filter(isPast).sort().slice(0, -kept));
    log.info({ event: 'backed-up', file, collections: length }, 'Backed up the collections');
  } finally {
    await store.close();
  }
}

/** Never throws: a failure is logged, and the next look tries again. */
export async function backUpIfDue(): Promise<void> {
  try {
    const { DATA_DIR, COLLECTION_BACKUPS: kept } = settings();
    const location = collectionsLocation();
    const file = join(DATA_DIR, 'backups', `collections-${isoDay(today())}.ndjson.gz`);
    if (typeof location !== 'string' || kept === 0 || isUncreated(location) || existsSync(file))
      return;
    await withLease((await realSite()).catalogue.notes, 'daily-backup', async () => {
      if (!existsSync(file)) await backUp(location, file, kept);
    });
  } catch (error) {
    if (!isLeaseTaken(error)) log.error({ event: 'backup-failed' }, explain(error));
  }
}

async function look(): Promise<void> {
  await backUpIfDue();
  setTimeout(look, LOOK_EVERY_MS).unref();
}

export function startDailyBackups(): void {
  void processWide('daily-backups', look);
}
