import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { DAY_MS } from '@/lib/format/days';
import { log } from '@/lib/log';
import { BATCH_SIZE, type Reply } from '@/lib/sources/justtcg';
import {
  budgetAt,
  budgetSchema,
  applyUsage,
  planBatchSize,
  limitReached,
  spend,
  type BudgetLimit,
} from './budget';
import { pauseAfter, pauseSchema, type Pause } from './pause';

const keyStateSchema = z.object({
  budget: budgetSchema.prefault({}),
  pause: pauseSchema.nullable().default(null),
});
export type KeyState = z.infer<typeof keyStateSchema>;

/** Why a request was not made, or brought nothing, and when that may change. */
export type Blocker =
  | ({ by: 'budget' } & BudgetLimit)
  | { by: 'justtcg'; cause: Pause['cause']; until: number }
  /** JustTCG rejected just this request, as with a 400. */
  | { by: 'refusal'; detail: string; isTooMuch?: boolean };

export type Outcome<T> = { ok: true; value: T } | { ok: false; blocker: Blocker };

/** A plan may allow larger batches of ids than pages of a search, so each has a size of its own. */
export type BatchKind = 'page' | 'ids';

export function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}

function blockerOf({ budget, pause }: KeyState, spender: string, now: number): Blocker | null {
  if (pause && pause.until > now) return { by: 'justtcg', cause: pause.cause, until: pause.until };
  const limit = limitReached(budget, spender, now);
  return limit && { by: 'budget', ...limit };
}

/** Every request to JustTCG passes here, so that all processes share one budget and one pause. */
export class Gate {
  private readonly noteKey: string;
  private lastLoggedLimit: string | null = null;

  constructor(
    private readonly notes: Notes,
    apiKey: string,
    private readonly now: () => number,
  ) {
    // Another key is another account: it starts afresh, without the old one's pause.
    this.noteKey = `justtcg:account:${fingerprint(apiKey)}`;
  }

  async keyState(): Promise<KeyState> {
    const held = await this.notes.read([this.noteKey], this.now());
    return this.read(held.get(this.noteKey));
  }

  async pass<T>(spender: string, request: () => Promise<Reply<T>>): Promise<Outcome<T>> {
    // Check without the write lock first, so that a burst of blocked requests costs no writes.
    const blocker =
      blockerOf(await this.keyState(), spender, this.now()) ?? (await this.reserve(spender));
    if (blocker) {
      this.logBudgetLimit(blocker);
      return { ok: false, blocker };
    }
    const reply = await request();
    const pause = await this.record(reply);
    if (reply.ok) return { ok: true, value: reply.value };
    const { cause, detail, isTooMuch } = reply.failure;
    if (cause === 'refused' || !pause)
      return { ok: false, blocker: { by: 'refusal', detail, isTooMuch } };
    return { ok: false, blocker: { by: 'justtcg', cause: pause.cause, until: pause.until } };
  }

  /** The plan's number of cards a request, or less if that failed within the last day. */
  async batchSize(kind: BatchKind): Promise<number> {
    const key = `${this.noteKey}:size:${kind}`;
    const lowered = (await this.notes.read([key], this.now())).get(key);
    return Math.min(planBatchSize((await this.keyState()).budget), Number(lowered ?? Infinity));
  }

  /**
   * Asks for as many cards as the plan allows, up to `wanted`. If that is refused it asks for 20, and if
   * the reply is too large, for half as many. The size that worked is kept for a day.
   */
  async passBatch<T>(
    spender: string,
    kind: BatchKind,
    wanted: number,
    request: (size: number) => Promise<Reply<T>>,
  ): Promise<Outcome<T> & { size: number }> {
    const first = Math.min(await this.batchSize(kind), wanted);
    for (let size = first; ;) {
      const outcome = await this.pass(spender, async () => {
        const reply = await request(size);
        const mayShrink = !reply.ok && reply.failure.isTooMuch && size > BATCH_SIZE;
        // That is no outage, so it must not pause other requests.
        return mayShrink ? { ...reply, failure: { ...reply.failure, cause: 'refused' } } : reply;
      });
      if (outcome.ok && size < first) {
        const note = {
          key: `${this.noteKey}:size:${kind}`,
          value: size,
          expires: this.now() + DAY_MS,
        };
        await this.notes.write([note], this.now());
      }
      if (outcome.ok || outcome.blocker.by !== 'refusal' || size <= BATCH_SIZE)
        return { ...outcome, size };
      size = outcome.blocker.isTooMuch ? Math.max(BATCH_SIZE, Math.floor(size / 2)) : BATCH_SIZE;
    }
  }

  private read(held: unknown): KeyState {
    const { budget, pause } = keyStateSchema.parse(held ?? {});
    return { budget: budgetAt(budget, this.now()), pause };
  }

  private reserve(spender: string): Promise<Blocker | null> {
    return this.notes.update(this.noteKey, (held) => {
      const state = this.read(held);
      const blocker = blockerOf(state, spender, this.now());
      const budget = blocker ? state.budget : spend(state.budget, spender, this.now());
      return { value: { ...state, budget }, result: blocker };
    });
  }

  private async record(reply: Reply<unknown>): Promise<Pause | null> {
    const { before, pause } = await this.notes.update(this.noteKey, (held) => {
      const { budget, pause: before } = this.read(held);
      // A success does not end a running pause: its request was sent before the pause began.
      const activePause = before && before.until > this.now() ? before : null;
      const pause = reply.ok ? activePause : pauseAfter(reply.failure, before, this.now());
      const updated = reply.usage ? applyUsage(budget, reply.usage) : budget;
      return { value: { budget: updated, pause }, result: { before, pause } };
    });
    if (reply.ok) {
      if (before && !pause) log.info({ event: 'justtcg-recovered' }, 'JustTCG answers again');
    } else if (pause !== before || reply.failure.cause === 'refused') {
      const { cause, detail } = reply.failure;
      const until = pause && pause !== before ? new Date(pause.until).toISOString() : undefined;
      log.warn({ event: 'justtcg-failed', cause, until }, detail);
    }
    return pause;
  }

  private logBudgetLimit(blocker: Blocker): void {
    if (blocker.by !== 'budget' || blocker.limit === 'minute') return;
    const until = new Date(blocker.until).toISOString();
    if (this.lastLoggedLimit === blocker.limit + until) return;
    this.lastLoggedLimit = blocker.limit + until;
    log.warn(
      { event: 'budget-spent', limit: blocker.limit, until },
      'JustTCG requests are put off',
    );
  }
}
