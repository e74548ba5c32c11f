import { setTimeout as sleep } from 'node:timers/promises';
import type { Note, Notes } from '@/lib/catalogue';

/** Longer than a request to JustTCG may take. A crashed server's claim expires after this. */
const CLAIM_MS = 12_000;
const POLL_MS = 40;

/** Lets everyone who wants the same thing at the same time share one piece of work, on any server. */
export class SharedCalls<T> {
  private readonly running = new Map<string, Promise<T>>();

  constructor(
    private readonly notes: Notes,
    private readonly now: () => number,
  ) {}

  /**
   * Runs `work` for the keys that this process is not working on yet, and waits for all the keys. If
   * another server has claimed a key, `work` runs after it and should find nothing left to do.
   */
  share(keys: readonly string[], work: (claimedKeys: string[]) => Promise<T>): Promise<T[]> {
    const claimedKeys = keys.filter((key) => !this.running.has(key));
    if (claimedKeys.length > 0) {
      const call = this.withClaim(claimedKeys, () => work(claimedKeys)).finally(() => {
        for (const key of claimedKeys) this.running.delete(key);
      });
      for (const key of claimedKeys) this.running.set(key, call);
    }
    return Promise.all(new Set(keys.flatMap((key) => this.running.get(key) ?? [])));
  }

  private async withClaim(keys: readonly string[], work: () => Promise<T>): Promise<T> {
    const until = (expires: number): Note[] =>
      keys.map((key) => ({ key: `flight:${key}`, value: true, expires }));
    while (!(await this.notes.claim(until(this.now() + CLAIM_MS), this.now())))
      await sleep(POLL_MS);
    try {
      return await work();
    } finally {
      await this.notes.write(until(0), this.now());
    }
  }
}
