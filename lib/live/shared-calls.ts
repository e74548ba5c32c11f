import { setTimeout as sleep } from 'node:timers/promises';
import type { Note, Notes } from '@/lib/catalogue';

/** Longer than a request to JustTCG may take. A server that dies holds up the others this long. */
const CLAIM_MS = 12_000;
const POLL_MS = 40;

/** Lets everyone who wants the same thing at the same time share one piece of work, on any server. */
export class SharedCalls<T> {
  private readonly underWay = new Map<string, Promise<T>>();

  constructor(
    private readonly notes: Notes,
    private readonly now: () => number,
  ) {}

  /**
   * Starts `work` for those keys that nobody in this process is at yet, and waits for all of them.
   * If another server is at them, `work` runs after that one has finished, and should find it done.
   */
  share(keys: readonly string[], work: (ours: string[]) => Promise<T>): Promise<T[]> {
    const ours = keys.filter((key) => !this.underWay.has(key));
    if (ours.length > 0) {
      const flight = this.alone(ours, () => work(ours)).finally(() => {
        for (const key of ours) this.underWay.delete(key);
      });
      for (const key of ours) this.underWay.set(key, flight);
    }
    return Promise.all(new Set(keys.flatMap((key) => this.underWay.get(key) ?? [])));
  }

  private async alone(keys: readonly string[], work: () => Promise<T>): Promise<T> {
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
