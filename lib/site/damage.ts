// Checks an SQLite catalogue behind the site. Reading every page takes seconds, so no request does it.
import { setTimeout as sleep } from 'node:timers/promises';
import { Piscina } from 'piscina';
import { knownDamage } from '@/lib/catalogue/sqlite/damage';
import { describeDamage, messageOf } from '@/lib/format/errors';
import { log } from '@/lib/log';
import { processWide } from '@/lib/process-wide';
import { workerScript } from '@/lib/workers';
import { catalogueLocation } from './site';

/** On a file of 700 MB, the checks then take under 1% of a core. */
const CHECK_EVERY_MS = 10 * 60_000;
/** Time enough to check a small file, and well within the second that a monitor may allow. */
const FIRST_WAIT_MS = 500;

interface Checks {
  nextAt: number;
  /** Settles when the first check ends, or has had its time. */
  first?: Promise<void>;
}

async function checkInThread(file: string): Promise<void> {
  const thread = new Piscina<string, string | null>({
    filename: workerScript('check'),
    minThreads: 0,
    maxThreads: 1,
    niceIncrement: 10,
  });
  try {
    const fault = await thread.run(file);
    if (fault) log.error({ event: 'catalogue-damaged' }, describeDamage(fault));
  } catch (error) {
    log.warn({ event: 'check-failed' }, `The catalogue could not be checked: ${messageOf(error)}`);
  } finally {
    await thread.destroy();
  }
}

/** What is known to be wrong with the catalogue's file. Also starts a check, if one is due. */
export async function currentDamage(): Promise<string | null> {
  const file = catalogueLocation();
  if (typeof file !== 'string') return null;
  const checks = processWide<Checks>('checks', () => ({ nextAt: 0 }));
  if (Date.now() >= checks.nextAt) {
    checks.nextAt = Date.now() + CHECK_EVERY_MS;
    const check = checkInThread(file);
    checks.first ??= Promise.race([check, sleep(FIRST_WAIT_MS, undefined, { ref: false })]);
  }
  await checks.first;
  return knownDamage(file);
}
