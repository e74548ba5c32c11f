import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import type { ShowProgress } from '@/lib/catalogue';
import { DAY_MS, dayOf } from '@/lib/format/days';
import { chooseGames } from '@/lib/games';
import type { Live } from '@/lib/live';
import { SYNC } from '@/lib/live/budget';
import type { Outcome, Blocker } from '@/lib/live/gate';
import { CAUSE_TEXTS } from '@/lib/live/pause';
import { withLease } from './lease';
import { inTurns, type SyncReport } from './turns';

/** Listing a game's sets costs requests too, and new sets are rare. */
const SET_LIST_MS = 7 * DAY_MS;

const setListSchema = z.array(
  z.object({
    name: z.string(),
    code: z.string().nullable(),
    released: z.number().nullable(),
    justtcgId: z.string(),
  }),
);
type ListedSet = z.infer<typeof setListSchema>[number];

/** Where the walk stands in one set, and when it last reached that set's end. */
const placeSchema = z.object({ offset: z.number(), finished: z.number() });
type Stop = { game: string; set: ListedSet } & z.infer<typeof placeSchema>;

const placeNote = (set: ListedSet): string => `justtcg:walk:${set.justtcgId}`;

/** Walks JustTCG's sets until it is through or meets a blocker. */
class Walk {
  readonly report: SyncReport = { sets: 0, cards: 0, left: 0, faults: [] };
  blocker: Blocker | null = null;

  constructor(
    private readonly live: Live,
    private readonly wait: (milliseconds: number) => Promise<unknown>,
  ) {}

  async run(askedGames: readonly string[], show: ShowProgress): Promise<void> {
    const { fetcher, now } = this.live;
    do this.blocker = await fetcher.games(SYNC);
    while (await this.waitedOut());
    if (this.blocker) return;

    const known = (await fetcher.knownGames()).map(({ id }) => id);
    const games: Stop[][] = [];
    for (const game of askedGames.length > 0 ? chooseGames(askedGames, known) : known)
      games.push(await this.stopsOf(game));
    // Sets never walked come first, then those walked longest ago. The sort keeps the turns.
    const todo = inTurns(games, ({ set }) => set.released, dayOf(now()))
      .filter(({ finished }) => dayOf(finished) < dayOf(now()))
      .sort((a, b) => dayOf(a.finished) - dayOf(b.finished) || b.offset - a.offset);
    this.report.left = todo.length;

    for (const [at, stop] of todo.entries()) {
      show(at, todo.length, `${stop.game}: ${stop.set.name}`);
      const isDone = await this.walkSet(stop);
      if (this.blocker) return;
      if (!isDone) continue;
      this.report.sets++;
      this.report.left--;
    }
    if (todo.length > 0) show(todo.length, todo.length, 'done');
  }

  private async stopsOf(game: string): Promise<Stop[]> {
    const sets = await this.setsOf(game);
    const places = await this.live.services.catalogue.notes.read(
      sets.map(placeNote),
      this.live.now(),
    );
    return sets.map((set) => {
      const place = placeSchema.safeParse(places.get(placeNote(set))).data;
      return { game, set, offset: 0, finished: 0, ...place };
    });
  }

  private async setsOf(game: string): Promise<ListedSet[]> {
    const { services, now } = this.live;
    const { catalogue, client, gate } = services;
    const key = `justtcg:sets:${game}`;
    const held = setListSchema.safeParse((await catalogue.notes.read([key], now())).get(key));
    if (held.success) return held.data;

    const sets: ListedSet[] = [];
    for (let offset = 0, more = true; more;) {
      const outcome = await this.ask(`The sets of ${game}`, () =>
        gate.pass(SYNC, () => client.sets(game, offset)),
      );
      if (!outcome.ok) return [];
      const { received, hasMore, sets: page } = outcome.value;
      sets.push(...page);
      offset += received;
      more = hasMore && received > 0;
    }
    await catalogue.notes.write([{ key, value: sets, expires: now() + SET_LIST_MS }], now());
    return sets;
  }

  private async walkSet({ game, set, offset, finished }: Stop): Promise<boolean> {
    const { services, fetcher, now } = this.live;
    const games = await fetcher.knownGames();
    for (let more = true; more;) {
      const query = { game, set: set.justtcgId, offset };
      const outcome = await this.ask(`${set.name} (${game})`, () =>
        services.gate.passBatch(SYNC, 'page', Infinity, (limit) =>
          services.client.search({ ...query, limit }, games),
        ),
      );
      if (!outcome.ok) return false;
      const { cards, received, hasMore } = outcome.value;
      // Only the list of sets has their release dates.
      await fetcher.store(cards.map((card) => ({ ...card, set })));
      this.report.cards += cards.length;

      offset += received;
      more = hasMore && received > 0;
      const value = more ? { offset, finished } : { offset: 0, finished: now() };
      await services.catalogue.notes.write([{ key: placeNote(set), value, expires: null }], now());
    }
    return true;
  }

  private async ask<T>(what: string, request: () => Promise<Outcome<T>>): Promise<Outcome<T>> {
    if (this.blocker) return { ok: false, blocker: this.blocker };
    for (;;) {
      const outcome = await request();
      // A refusal concerns this set alone, which stays to be done.
      if (!outcome.ok && outcome.blocker.by === 'refusal') {
        this.blocker = null;
        this.report.faults.push(`${what}: ${outcome.blocker.detail.replace(/\.?$/, '.')}`);
        return outcome;
      }
      this.blocker = outcome.ok ? null : outcome.blocker;
      if (!(await this.waitedOut())) return outcome;
    }
  }

  /** Only the minute's limit is worth waiting for. */
  private async waitedOut(): Promise<boolean> {
    const { blocker } = this;
    if (
      !blocker ||
      blocker.by === 'refusal' ||
      (blocker.by === 'budget' ? blocker.limit : blocker.cause) !== 'minute'
    )
      return false;
    await this.wait(blocker.until - this.live.now());
    return true;
  }
}

export function syncJustTcg(
  live: Live,
  games: readonly string[],
  show: ShowProgress,
  wait: (milliseconds: number) => Promise<unknown> = sleep,
): Promise<SyncReport & { isBudgetSpent: boolean }> {
  return withLease(live.services.catalogue.notes, 'justtcg', async () => {
    const walk = new Walk(live, wait);
    await walk.run(games, show);
    const { report, blocker } = walk;
    if (blocker?.by === 'refusal') report.faults.push('JustTCG refused to list its games.');
    if (blocker?.by === 'justtcg') report.faults.push(`${CAUSE_TEXTS[blocker.cause]}.`);
    return { ...report, isBudgetSpent: blocker?.by === 'budget' };
  });
}
