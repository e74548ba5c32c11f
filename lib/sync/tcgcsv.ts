import { countOf } from '@/lib/format/counts';
import { DAY_MS, dayOf } from '@/lib/format/days';
import type { FetchFailure } from '@/lib/sources/http';
import { createTcgcsv, type Tcgcsv, type TcgcsvSet } from '@/lib/sources/tcgcsv';
import type { SetSummary } from '@/types/catalogue';
import { FEWEST_PRICES, holdBack } from './hold-back';
import { Checkpoints, describeFailure, stoppedBy, type SyncJob, type SyncResult } from './job';
import { marketPricesOf, pullSet } from './tcgcsv-set';
import { describeReport, inTurns, type SyncReport } from './turns';

/** After this many failures in a row, the service is taken to be down. */
const MOST_FAILURES = 3;
/** With this many sets held back, a tiny set's jump is more likely the same fault than a spike. */
const SETS_OF_A_SUSPECT_BUILD = 3;
/** A retry ends at this many sets that are as bad as before, so a bad build is not pulled all day. */
const MOST_REPEATS = 20;
/** Builds come daily, at about the same time. */
const BUILD_INTERVAL_MS = DAY_MS + 10 * 60_000;
/** Each installation waits a random part of this, so that they do not all come at once. */
const MOST_DELAY_MS = 60 * 60_000;

/** Holds the time of the last build of which all the game's sets were fetched. */
export const gameNote = (game: string): string => `tcgcsv:game:${game}`;
const setNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:set:${game}:${groupId}`;
const gameFailureNote = (game: string): string => `tcgcsv:failed:${game}`;
const setFailureNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:failed:${game}:${groupId}`;

/** One pull of one build. */
class Pull {
  readonly report: SyncReport = { sets: 0, cards: 0, left: 0, faults: [] };
  /** Products that had a price, and that no set lists any more. */
  unlisted = 0;
  isBlocked = false;
  private failuresInARow = 0;
  private setsHeldBack = 0;
  private repeats = 0;
  private readonly checkpoints: Checkpoints;

  constructor(
    private readonly job: SyncJob,
    private readonly source: Tcgcsv,
    private readonly build: number,
  ) {
    this.checkpoints = new Checkpoints(job.catalogue.notes, build);
  }

  /** Answers with whether it got through all the sets. */
  async run(): Promise<boolean> {
    const { show } = this.job;
    const listed = await this.listSets();
    if (!listed) return false;
    const all = inTurns([...listed.values()], ({ set }) => set.released, dayOf(this.build));
    const todo = await this.inOrder(await this.checkpoints.pending(all, setNote));
    this.report.left = todo.length;

    let isFinished = true;
    for (const [at, each] of todo.entries()) {
      show(all.length - todo.length + at, all.length, `${each.game}: ${each.set.name}`);
      isFinished = await this.pull(each);
      if (!isFinished) break;
    }
    if (isFinished && todo.length > 0) show(all.length, all.length, 'done');
    for (const [game, sets] of listed) {
      // Only then is it known that a product has not just moved to another set.
      if ((await this.checkpoints.pending(sets, setNote)).length === 0) await this.end(game, sets);
    }
    return isFinished;
  }

  /** Each game's sets. Null if the pull must stop. */
  private async listSets(): Promise<Map<string, TcgcsvSet[]> | null> {
    const listed = new Map<string, TcgcsvSet[]>();
    const games = await this.checkpoints.pending(this.job.games, gameNote);
    for (const [at, game] of (await this.failedLast(games, gameFailureNote)).entries()) {
      const reply = await this.source.sets(game);
      if (reply.ok) listed.set(game, reply.value);
      else await this.noteFailure(gameFailureNote(game));
      let failure = reply.ok ? null : reply.failure;
      // A game that has vanished answers 403, as a block does. A block also refuses the build's time,
      // or else one list after another.
      const isEveryList = listed.size === 0 && at + 1 >= MOST_FAILURES;
      if (failure?.status === 403 && !isEveryList && (await this.source.lastBuild()).ok) {
        failure = { ...failure, cause: 'missing' };
      }
      if (!this.goesOn(failure, `The sets of ${game}`)) return null;
    }
    return listed;
  }

  /** Tiny sets come after the others, which show whether the build can be trusted. */
  private async inOrder(sets: TcgcsvSet[]): Promise<TcgcsvSet[]> {
    const { sets: held } = await this.job.catalogue.overview();
    const tiny = new Set(held.flatMap((set) => (set.cards < FEWEST_PRICES ? set.tcgplayerId : [])));
    const rank = ({ groupId }: TcgcsvSet): number => Number(tiny.has(String(groupId)));
    return this.failedLast(
      sets.toSorted((a, b) => rank(a) - rank(b)),
      setFailureNote,
    );
  }

  /** An absent file may answer 403 just as a block does. Tried last, it keeps no other from its prices. */
  private async failedLast<T>(items: T[], noteOf: (item: T) => string): Promise<T[]> {
    const failedAt = await this.job.catalogue.notes.read(items.map(noteOf), Date.now());
    const timeOf = (item: T): number => Number(failedAt.get(noteOf(item)) ?? 0);
    return items.toSorted((a, b) => timeOf(a) - timeOf(b));
  }

  private noteFailure(key: string): Promise<void> {
    const now = Date.now();
    return this.job.catalogue.notes.write([{ key, value: now, expires: now + 2 * DAY_MS }], now);
  }

  /** Answers with whether to go on to the next set. */
  private async pull(set: TcgcsvSet): Promise<boolean> {
    const what = `${set.set.name} (${set.game})`;
    const outcome = await pullSet(this.job.catalogue, this.source, set, {
      build: this.build,
      isBuildSuspect: this.setsHeldBack >= SETS_OF_A_SUSPECT_BUILD,
    });
    if ('heldBack' in outcome) {
      await this.noteFailure(setFailureNote(set));
      this.report.faults.push(`${what}: ${outcome.heldBack.reason}`);
      this.setsHeldBack++;
      if (outcome.heldBack.isRepeat) this.repeats++;
      return this.goesOn(null, what) && this.repeats < MOST_REPEATS;
    }
    // A set that is only announced has no files yet. One that we hold cards of must have them.
    if ('failure' in outcome && (outcome.failure.cause !== 'missing' || (await this.holds(set)))) {
      await this.noteFailure(setFailureNote(set));
      return this.goesOn(outcome.failure, what);
    }
    await this.checkpoints.mark(setNote(set));
    this.report.sets++;
    if ('stored' in outcome) this.report.cards += outcome.stored;
    this.report.left--;
    return this.goesOn(null, what);
  }

  /** Ends the prices of the game's products that no set lists, unless its list of sets may be cut. */
  private async end(game: string, sets: TcgcsvSet[]): Promise<void> {
    const { catalogue } = this.job;
    const listed = new Set(sets.map(({ groupId }) => String(groupId)));
    const absent = (await this.heldSets(game)).flatMap(({ tcgplayerId: id }) =>
      id && !listed.has(id) ? id : [],
    );
    // A game with no sets at all is a fault of the service, however long it lasts.
    if (sets.length === 0) {
      if (absent.length > 0) this.report.faults.push(`The sets of ${game}: the list is empty.`);
      return;
    }
    const leftOut = await catalogue.cardsOfGroups(game, absent);
    const heldBack = await holdBack(catalogue.notes, {
      subject: `tcgcsv:${game}`,
      build: this.build,
      held: marketPricesOf(leftOut.map(({ card }) => card)),
      incoming: new Map(),
      noun: 'unlisted price',
    });
    if (heldBack) return void this.report.faults.push(`The sets of ${game}: ${heldBack.reason}`);
    this.unlisted += await catalogue.endUnlistedProducts(game, dayOf(this.build));
    await this.checkpoints.mark(gameNote(game));
  }

  private async heldSets(game: string): Promise<SetSummary[]> {
    return (await this.job.catalogue.overview()).sets.filter((set) => set.game === game);
  }

  private async holds({ game, set }: TcgcsvSet): Promise<boolean> {
    return (await this.heldSets(game)).some((held) =>
      held.tcgplayerId ? held.tcgplayerId === set.tcgplayerId : held.name === set.name,
    );
  }

  private goesOn(failure: FetchFailure | null, what: string): boolean {
    // A missing file is an answer, so the service is up.
    this.failuresInARow = failure && failure.cause !== 'missing' ? this.failuresInARow + 1 : 0;
    if (failure) this.report.faults.push(describeFailure(what, failure));
    this.isBlocked = failure?.cause === 'blocked';
    return !this.isBlocked && this.failuresInARow < MOST_FAILURES;
  }
}

export async function syncTcgcsv(job: SyncJob): Promise<SyncResult> {
  const source = createTcgcsv(job.http);
  const build = await source.lastBuild();
  if (!build.ok) return stoppedBy('The time of TCGCSV’s last build', build.failure);
  const pull = new Pull(job, source, build.value);
  const isFinished = await pull.run();
  const { report, unlisted, isBlocked } = pull;
  const ended =
    unlisted > 0
      ? ` No longer listed, and so without a price: ${countOf(unlisted, 'product')}.`
      : '';
  return {
    summary:
      report.sets + report.faults.length > 0
        ? describeReport(report) + ended
        : 'Up to date: the catalogue has TCGCSV’s latest build already.',
    faults: report.faults,
    isFinished,
    isBlocked,
    wroteMuch: report.cards > 0,
    expectedAt: build.value + BUILD_INTERVAL_MS + Math.round(Math.random() * MOST_DELAY_MS),
  };
}
