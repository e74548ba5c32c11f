import { rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '@/lib/format/errors';

const LOCK_TIMEOUT_MS = 60_000;
const RETRY_MS = 2;
/** After holding the lock this long, a writer lets waiting writers go first. */
const LONG_HOLD_MS = 40;
const MAX_YIELD_MS = 1000;

/** Retries while the database is busy. SQLite's own wait would block the event loop. */
export async function whenUnlocked<T>(
  attempt: () => T,
  onBusy?: () => void,
  waitMs = LOCK_TIMEOUT_MS,
): Promise<T> {
  const deadline = Date.now() + waitMs;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      const busy = codeOf(error).startsWith('SQLITE_BUSY');
      if (!busy || Date.now() > deadline) throw error;
      onBusy?.();
      await sleep(RETRY_MS);
    }
  }
}

/**
 * SQLite has no queue for its write lock, so an import could starve the site's writes. A waiting
 * writer therefore creates `<database>-wanted`, and the import pauses while that file is there.
 */
export class WriteLock {
  private readonly markerFile: string;
  private takenAt = 0;
  private lastHoldMs = 0;

  constructor(file: string) {
    this.markerFile = `${file}-wanted`;
  }

  async take(begin: () => void, waitMs?: number): Promise<void> {
    if (this.lastHoldMs >= LONG_HOLD_MS) await this.yieldToWaiters();
    let wroteMarker = false;
    try {
      await whenUnlocked(
        begin,
        () => {
          wroteMarker = true;
          ignoreErrors(() => writeFileSync(this.markerFile, ''));
        },
        waitMs,
      );
    } finally {
      if (wroteMarker) ignoreErrors(() => rmSync(this.markerFile));
    }
    this.takenAt = performance.now();
  }

  release(): void {
    this.lastHoldMs = performance.now() - this.takenAt;
  }

  private async yieldToWaiters(): Promise<void> {
    const until = Date.now() + MAX_YIELD_MS;
    // A waiting writer keeps touching the file, so an old one was left by a crashed process.
    const hasWaiter = (): boolean =>
      Date.now() - (statSync(this.markerFile, { throwIfNoEntry: false })?.mtimeMs ?? 0) <
      MAX_YIELD_MS;
    while (Date.now() < until && hasWaiter()) await sleep(RETRY_MS);
  }
}

/** The marker file only makes the lock fair, so failing to write or remove it must not fail a write. */
function ignoreErrors(work: () => void): void {
  try {
    work();
  } catch {}
}
