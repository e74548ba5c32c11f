import { dailyAllowance } from '@/lib/live/budget';
import type { Account } from '@/lib/live/gate';
import { noticeFor, type Pause } from '@/lib/live/pause';
import { isoDay } from '@/lib/format/days';
import type { Site } from './site';

interface Spent {
  used: number;
  limit: number;
}

export interface JustTcgStatus {
  state: 'ok' | 'key' | 'quota' | 'outage';
  /** The last failure, until a request succeeds again. */
  cause: Pause['cause'] | null;
  retryAt: string | null;
  /** Null until JustTCG has named it. The free plan's limits are assumed meanwhile. */
  plan: string | null;
  minute: Spent;
  day: Spent & { allowance: number };
  month: Spent;
}

/** What `cardsift status` and `/api/health` tell. It holds no secret. */
export interface Status {
  demo: boolean;
  cards: number;
  games: { id: string; name: string; cards: number; pricedOn: string | null }[];
  /** Null without a key. */
  justtcg: JustTcgStatus | null;
}

function justTcgStatus({ budget, pause }: Account): JustTcgStatus {
  const today = dailyAllowance(budget);
  const unpaused = budget.dayUsed >= today ? 'quota' : 'ok';
  return {
    state: pause ? noticeFor(pause.cause) : unpaused,
    cause: pause?.cause ?? null,
    retryAt: pause && new Date(pause.until).toISOString(),
    plan: budget.plan,
    minute: { used: budget.recent.length, limit: budget.minuteLimit },
    day: { used: budget.dayUsed, limit: budget.dayLimit, allowance: today },
    month: { used: budget.monthUsed, limit: budget.monthLimit },
  };
}

export async function statusOf({ catalogue, live, isDemo }: Site): Promise<Status> {
  const { cards, games } = await catalogue.overview();
  return {
    demo: isDemo,
    cards,
    games: games.map((game) => ({
      ...game,
      pricedOn: game.pricedOn === null ? null : isoDay(game.pricedOn),
    })),
    justtcg: live && justTcgStatus(await live.services.gate.account()),
  };
}
