import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Notes } from '@/lib/catalogue';
import { log } from '@/lib/log';
import type { Reply } from '@/lib/sources/justtcg';
import {
  budgetAt,
  budgetSchema,
  applyUsage,
  limitReached,
  spend,
  type BudgetLimit,
} from './budget';
import { pauseAfter, pauseSchema, type Pause } from './pause';

const accountSchema = z.object({
  budget: budgetSchema.prefault({}),
  pause: pauseSchema.nullable().default(null),
});
export type Account = z.infer<typeof accountSchema>;

/** Why a request was not made, or brought nothing, and when that may change. */
export type Blocker =
  ({ by: 'budget' } & BudgetLimit) | { by: 'justtcg'; cause: Pause['cause']; until: number };

/** The value is null if JustTCG rejected just this request, as for an unknown game. */
export type Outcome<T> = { ok: true; value: T | null } | { ok: false; blocker: Blocker };

export function fingerprint(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}

function blockerOf({ budget, pause }: Account, spender: string, now: number): Blocker | null {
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

  async account(): Promise<Account> {
    const held = await this.notes.read([this.noteKey], this.now());
    return this.read(held.get(this.noteKey));
  }

  async pass<T>(spender: string, request: () => Promise<Reply<T>>): Promise<Outcome<T>> {
    // Check without the write lock first, so that a burst of blocked requests costs no writes.
    const blocker =
      blockerOf(await this.account(), spender, this.now()) ?? (await this.reserve(spender));
    if (blocker) {
      this.logBudgetLimit(blocker);
      return { ok: false, blocker };
    }
    const reply = await request();
    const pause = await this.record(reply);
    if (reply.ok) return { ok: true, value: reply.value };
    if (reply.failure.cause === 'refused' || !pause) return { ok: true, value: null };
    return { ok: false, blocker: { by: 'justtcg', cause: pause.cause, until: pause.until } };
  }

  private read(held: unknown): Account {
    const { budget, pause } = accountSchema.parse(held ?? {});
    return { budget: budgetAt(budget, this.now()), pause };
  }

  private reserve(spender: string): Promise<Blocker | null> {
    return this.notes.update(this.noteKey, (held) => {
      const account = this.read(held);
      const blocker = blockerOf(account, spender, this.now());
      const budget = blocker ? account.budget : spend(account.budget, spender, this.now());
      return { value: { ...account, budget }, result: blocker };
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
