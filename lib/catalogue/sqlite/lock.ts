import { rmSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '@/lib/format/errors';

const PATIENCE_MS = 60_000;
const RETRY_MS = 2;
/** A writer that held the lock this long lets others go before its next turn, for this long at most. */
const LONG_TURN_MS = 40;
const GIVE_WAY_MS = 1000;

/** SQLite's own wait for a lock would stall every visitor, so callers wait here instead. */
export async function whenUnlocked<T>(
  attempt: () => T,
  onBusy?: () => void,
  waitMs = PATIENCE_MS,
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
 * SQLite has no queue for its write lock, and a busy site seldom tries in the moment between two
 * batches of an import. So a writer that has to wait says so, by an empty file beside the database.
 */
export class WriteLock {
  private readonly sign: string;
  private takenAt = 0;
  private lastTurnMs = 0;

  constructor(file: string) {
    this.sign = `${file}-wanted`;
  }

  async take(begin: () => void, waitMs?: number): Promise<void> {
    if (this.lastTurnMs >= LONG_TURN_MS) await this.giveWay();
    let hasAsked = false;
    try {
      await whenUnlocked(
        begin,
        () => {
          hasAsked = true;
          ignoreErrors(() => writeFileSync(this.sign, ''));
        },
        waitMs,
      );
    } finally {
      if (hasAsked) ignoreErrors(() => rmSync(this.sign));
    }
    this.takenAt = performance.now();
  }

  release(): void {
    this.lastTurnMs = performance.now() - this.takenAt;
  }

  private async giveWay(): Promise<void> {
    const until = Date.now() + GIVE_WAY_MS;
    // A sign that is no longer renewed was left by a process that died.
    const isWanted = (): boolean =>
      Date.now() - (statSync(this.sign, { throwIfNoEntry: false })?.mtimeMs ?? 0) < GIVE_WAY_MS;
    while (Date.now() < until && isWanted()) await sleep(RETRY_MS);
  }
}

/** The sign only orders writers. One that cannot be put up or taken down must not fail a write. */
function ignoreErrors(work: () => void): void {
  try {
    work();
  } catch {}
}
