// The thread that auto-sync.ts starts.
import { settings } from '@/lib/settings';
import type { SyncResult } from '@/lib/sync/job';
import { isLeaseTaken } from '@/lib/sync/lease';
import { runSource } from '@/lib/sync/run';
import { SOURCES } from '@/lib/sync/sources';
import { realSite } from './site';

/** Null if another process was quicker. */
export default async function sync(name: string): Promise<SyncResult | null> {
  const source = SOURCES.find((each) => each.name === name);
  const { catalogue } = await realSite();
  try {
    return source ? await runSource(catalogue, settings(), source, { onlyIfDue: true }) : null;
  } catch (error) {
    if (isLeaseTaken(error)) return null;
    throw error;
  } finally {
    await catalogue.close();
  }
}
