import { countOf } from '@/lib/format/counts';
import { DAY_MS, dayOf } from '@/lib/format/days';
import type { FetchFailure } from '@/lib/sources/http';
import { createTcgcsv, type Tcgcsv, type TcgcsvSet } from '@/lib/sources/tcgcsv';
import { Checkpoints, describeFailure, stoppedBy, type SyncJob, type SyncResult } from './job';
import { describeReport, inTurns, type SyncReport } from './turns';

/** After this many failures in a row, the service is taken to be down. */
const MOST_FAILURES = 3;
/** Builds come daily, at about the same time. */
const BUILD_INTERVAL_MS = DAY_MS + 10 * 60_000;

const gameNote = (game: string): string => `tcgcsv:game:${game}`;
const setNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:set:${game}:${groupId}`;
const failureNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:failed:${game}:${groupId}`;

/** One pull of one build. */
class Pull {
  readonly report: SyncReport = { sets: 0, cards: 0, left: 0, faults: [] };
  /** Products that had a price, and that no set lists any more. */
  unlisted = 0;
  isBlocked = false;
  private failuresInARow = 0;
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
    const { catalogue, games, show } = this.job;
    const listed = new Map<string, TcgcsvSet[]>();
    for (const game of await this.checkpoints.pending(games, gameNote)) {
      const reply = await this.source.sets(game);
      if (reply.ok) listed.set(game, reply.value);
      if (!this.goesOn(reply.ok ? null : reply.failure, `The sets of ${game}`)) return false;
    }
    const all = inTurns([...listed.values()], ({ set }) => set.released, dayOf(this.build));
    const todo = await this.failedLast(await this.checkpoints.pending(all, setNote));
    this.report.left = todo.length;

    let isFinished = true;
    for (const [at, each] of todo.entries()) {
      show(all.length - todo.length + at, all.length, `${each.game}: ${each.set.name}`);
      isFinished = this.goesOn(await this.pullSet(each), `${each.set.name} (${each.game})`);
      if (!isFinished) break;
    }
    if (isFinished && todo.length > 0) show(all.length, all.length, 'done');
    for (const [game, sets] of listed) {
      if ((await this.checkpoints.pending(sets, setNote)).length > 0) continue;
      // Only now is it known that a product has not just moved to another set. A game with no sets
      // at all is a fault of the service.
      if (sets.length > 0)
        this.unlisted += await catalogue.endUnlistedProducts(game, dayOf(this.build));
      await this.checkpoints.mark(gameNote(game));
    }
    return isFinished;
  }

  /** An absent file may answer 403 just as a block does. Tried last, it keeps no other set from its prices. */
  private async failedLast(sets: TcgcsvSet[]): Promise<TcgcsvSet[]> {
    const failedAt = await this.job.catalogue.notes.read(sets.map(failureNote), Date.now());
    const timeOf = (set: TcgcsvSet): number => Number(failedAt.get(failureNote(set)) ?? 0);
    return sets.toSorted((a, b) => timeOf(a) - timeOf(b));
  }

  private async pullSet(set: TcgcsvSet): Promise<FetchFailure | null> {
    const { catalogue } = this.job;
    const day = dayOf(this.build);
    const reply = await this.source.cards(set, day);
    // A set that is only announced has no files yet. One that we hold cards of must have them.
    if (!reply.ok && (reply.failure.cause !== 'missing' || (await this.holds(set)))) {
      const now = Date.now();
      await catalogue.notes.write(
        [{ key: failureNote(set), value: now, expires: now + 2 * DAY_MS }],
        now,
      );
      return reply.failure;
    }
    const cards = reply.ok ? reply.value : [];
    // In one transaction, since a renamed set is recognised by having most of the old one's cards.
    await catalogue.store(cards, { service: 'tcgcsv', day });
    await this.checkpoints.mark(setNote(set));
    this.report.sets++;
    this.report.cards += cards.length;
    this.report.left--;
    return null;
  }

  private async holds({ game, set }: TcgcsvSet): Promise<boolean> {
    const { sets } = await this.job.catalogue.overview();
    return sets.some(
      (held) =>
        held.game === game &&
        (held.tcgplayerId ? held.tcgplayerId === set.tcgplayerId : held.name === set.name),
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
    expectedAt: build.value + BUILD_INTERVAL_MS,
  };
}
