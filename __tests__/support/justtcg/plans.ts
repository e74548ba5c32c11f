import { refusal, type Outcome } from './endpoints';

export interface Plan {
  name: string;
  minute: number;
  day: number;
  month: number;
  /** The most cards in a page or a batch. */
  cap: number;
}

export const PLANS = {
  free: { name: 'Free Tier', minute: 10, day: 100, month: 1_000, cap: 20 },
  starter: { name: 'Starter', minute: 50, day: 1_000, month: 10_000, cap: 100 },
  professional: { name: 'Professional', minute: 100, day: 5_000, month: 50_000, cap: 100 },
  enterprise: { name: 'Enterprise', minute: 500, day: 50_000, month: 500_000, cap: 200 },
} satisfies Record<string, Plan>;

export const SPENT = {
  minute: refusal(429, 'RATE_LIMIT_EXCEEDED', 'Too many requests this minute'),
  day: refusal(429, 'DAILY_LIMIT_EXCEEDED', 'Too many requests today'),
  month: refusal(429, 'REQUEST_LIMIT_EXCEEDED', 'Too many requests this month'),
};

/** What a key has spent. The minute slides, which is the strictest reading of that limit. */
export class Meter {
  day = 0;
  month = 0;
  private times: number[] = [];
  private date = new Date().toISOString();

  /** Counts one request, or says why the plan does not allow it. */
  spend(plan: Plan): Outcome | undefined {
    const now = new Date();
    if (!now.toISOString().startsWith(this.date.slice(0, 10))) this.day = 0;
    if (!now.toISOString().startsWith(this.date.slice(0, 7))) this.month = 0;
    this.date = now.toISOString();
    this.times = this.times.filter((time) => now.getTime() - time < 60_000);

    if (this.month >= plan.month) return SPENT.month;
    if (this.day >= plan.day) return SPENT.day;
    if (this.times.length >= plan.minute) return SPENT.minute;
    this.times.push(now.getTime());
    this.day += 1;
    this.month += 1;
  }

  metadata(plan: Plan): object {
    return {
      apiPlan: plan.name,
      apiRequestLimit: plan.month,
      apiDailyLimit: plan.day,
      apiRateLimit: plan.minute,
      apiRequestsUsed: this.month,
      apiDailyRequestsUsed: this.day,
      apiRequestsRemaining: plan.month - this.month,
      apiDailyRequestsRemaining: plan.day - this.day,
    };
  }
}
