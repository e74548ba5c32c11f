// Keeps the catalogue up to date behind the site. Every process looks, and a lease lets one do the work.
import { Piscina } from 'piscina';
import { messageOf } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { processWide } from '@/lib/process-wide';
import { settings } from '@/lib/settings';
import type { SyncResult } from '@/lib/sync/job';
import { dueSources } from '@/lib/sync/run';
import { workerScript } from '@/lib/workers';
import { realSite } from './site';

/** Looking often, in place of one long timer, catches up after sleep and takes over from a dead process. */
const LOOK_EVERY_MS = 10_000;

/** On a thread of low priority, which ends with the sync and so gives back its memory. */
async function syncInThread(source: string): Promise<SyncResult | null> {
  const thread = new Piscina({
    filename: workerScript('sync'),
    minThreads: 0,
    maxThreads: 1,
    niceIncrement: 10,
  });
  try {
    return await thread.run(source);
  } finally {
    await thread.destroy();
  }
}

async function look(): Promise<void> {
  try {
    for (const { name } of await dueSources((await realSite()).catalogue, settings())) {
      const result = await syncInThread(name);
      if (result?.faults.length)
        log.warn({ event: 'sync-failed', source: name }, result.faults.join(' '));
      else if (result) log.info({ event: 'synced', source: name }, result.summary);
    }
  } catch (error) {
    log.error({ event: 'sync-failed' }, messageOf(error));
  }
  setTimeout(look, LOOK_EVERY_MS).unref();
}

export function startAutoSync(): void {
  if (settings().AUTO_SYNC) void processWide('auto-sync', look);
}
