import type { Notes } from '@/lib/catalogue';
import { dailyAllowance } from '@/lib/live/budget';
import type { KeyState } from '@/lib/live/gate';
import { noticeFor, type Pause } from '@/lib/live/pause';
import { isoDay } from '@/lib/format/days';
import { settings } from '@/lib/settings';
import { wantedSources } from '@/lib/sync/run';
import { progressOf, readState } from '@/lib/sync/schedule';
import type { KeylessSource } from '@/lib/sync/sources';
import { outdatedSince, syncNotesOf } from './banner';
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

/** Times are ISO 8601. A source that has never run has none. */
export interface SourceStatus {
  name: string;
  title: string;
  lastSuccess: string | null;
  nextRun: string | null;
  lastError: { at: string; message: string; others: string[] } | null;
  running: { done: number; total: number } | null;
}

/** What `cardsift status` and `/api/health` tell. It holds no secret. */
export interface Status {
  demo: boolean;
  /** Whether pages tell visitors that the prices are old. */
  outdated: boolean;
  sources: SourceStatus[];
  cards: number;
  games: { id: string; name: string; cards: number; pricedOn: string | null }[];
  /** Null without a key. */
  justtcg: JustTcgStatus | null;
}

function justTcgStatus({ budget, pause }: KeyState): JustTcgStatus {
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

async function sourceStatus(notes: Notes, source: KeylessSource): Promise<SourceStatus> {
  const state = await readState(notes, source);
  const { lastSuccess, nextRun, lastError } = state;
  const iso = (time: number): string => new Date(time).toISOString();
  return {
    name: source.name,
    title: source.title,
    lastSuccess: lastSuccess === null ? null : iso(lastSuccess),
    nextRun: nextRun === 0 ? null : iso(nextRun),
    lastError: lastError && { ...lastError, at: iso(lastError.at) },
    running: progressOf(state),
  };
}

export async function statusOf(site: Site): Promise<Status> {
  const { catalogue, live, isDemo } = site;
  const syncNotes = await syncNotesOf(site);
  const { cards, games } = await catalogue.overview();
  return {
    demo: isDemo,
    outdated: (await outdatedSince(site)) !== null,
    sources: await Promise.all(
      wantedSources(settings()).map((source) => sourceStatus(syncNotes, source)),
    ),
    cards,
    games: games.map((game) => ({
      ...game,
      pricedOn: game.pricedOn === null ? null : isoDay(game.pricedOn),
    })),
    justtcg: live && justTcgStatus(await live.services.gate.keyState()),
  };
}
