import type { Catalogue, ShowProgress } from '@/lib/catalogue';
import { dayOf } from '@/lib/format/days';
import {
  TCGCSV_GAMES,
  type Tcgcsv,
  type TcgcsvFailure,
  type TcgcsvSet,
} from '@/lib/sources/tcgcsv';
import { withLease } from './lease';
import { checkGames, inTurns, type SyncReport } from './turns';

/** After this many failures in a row, the service is taken to be down. */
const MOST_FAILURES = 3;

const gameNote = (game: string): string => `tcgcsv:game:${game}`;
const setNote = ({ game, groupId }: TcgcsvSet): string => `tcgcsv:set:${game}:${groupId}`;

/** One pull of one build. Notes say which sets and games have had it, so a second run resumes. */
class Pull {
  readonly report: SyncReport = { sets: 0, cards: 0, left: 0, unlisted: 0, faults: [] };
  private failures = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly source: Tcgcsv,
    private readonly build: number,
  ) {}

  async run(games: readonly string[], show: ShowProgress): Promise<void> {
    const listed = new Map<string, TcgcsvSet[]>();
    for (const game of await this.pending(games, gameNote)) {
      const reply = await this.source.sets(game);
      if (reply.ok) listed.set(game, reply.value);
      if (!this.goesOn(reply.ok ? null : reply.failure, `The sets of ${game}`)) return;
    }
    const all = inTurns([...listed.values()], ({ set }) => set.released, dayOf(this.build));
    const todo = await this.pending(all, setNote);
    this.report.left = todo.length;

    for (const [at, each] of todo.entries()) {
      show(all.length - todo.length + at, all.length, `${each.game}: ${each.set.name}`);
      if (!this.goesOn(await this.pullSet(each), `${each.set.name} (${each.game})`)) return;
    }
    if (todo.length > 0) show(all.length, all.length, 'done');
    for (const [game, sets] of listed) {
      if ((await this.pending(sets, setNote)).length > 0) continue;
      // Only now is it known that a product has not just moved to another set. A game with no sets
      // at all is a fault of the service.
      if (sets.length > 0) {
        this.report.unlisted += await this.catalogue.endUnlistedProducts(game, dayOf(this.build));
      }
      await this.mark(gameNote(game));
    }
  }

  private async pullSet(set: TcgcsvSet): Promise<TcgcsvFailure | null> {
    const day = dayOf(this.build);
    const reply = await this.source.cards(set, day);
    // A set that is only announced has no files yet. One that we hold cards of must have them.
    if (!reply.ok && (reply.failure.cause !== 'missing' || (await this.holds(set))))
      return reply.failure;
    const cards = reply.ok ? reply.value : [];
    // In one transaction, since a renamed set is told by having most of the old one's cards.
    await this.catalogue.store(cards, { service: 'tcgcsv', day });
    await this.mark(setNote(set));
    this.report.sets++;
    this.report.cards += cards.length;
    this.report.left--;
    return null;
  }

  private async holds({ game, set }: TcgcsvSet): Promise<boolean> {
    const { sets } = await this.catalogue.overview();
    return sets.some(
      (held) =>
        held.game === game &&
        (held.tcgplayerId ? held.tcgplayerId === set.tcgplayerId : held.name === set.name),
    );
  }

  private goesOn(failure: TcgcsvFailure | null, what: string): boolean {
    // A missing file is an answer, so the service is up.
    this.failures = failure && failure.cause !== 'missing' ? this.failures + 1 : 0;
    if (!failure) return true;
    this.report.faults.push(describeFailure(what, failure));
    return failure.cause !== 'blocked' && this.failures < MOST_FAILURES;
  }

  private async pending<T>(items: readonly T[], noteOf: (item: T) => string): Promise<T[]> {
    const builds = await this.catalogue.notes.read(items.map(noteOf), Date.now());
    return items.filter((item) => builds.get(noteOf(item)) !== this.build);
  }

  private mark(key: string): Promise<void> {
    return this.catalogue.notes.write([{ key, value: this.build, expires: null }], Date.now());
  }
}

function describeFailure(what: string, { cause, detail }: TcgcsvFailure): string {
  const advice = cause === 'blocked' ? ' Stopped, as TCGCSV asks. Wait ten minutes at least.' : '';
  return `${what}: ${detail.replace(/\.?$/, '.')}${advice}`;
}

export async function syncTcgcsv(
  catalogue: Catalogue,
  source: Tcgcsv,
  askedGames: readonly string[],
  show: ShowProgress,
): Promise<SyncReport> {
  const games = checkGames(askedGames, TCGCSV_GAMES);
  return withLease(catalogue.notes, 'tcgcsv', async () => {
    const build = await source.lastBuild();
    if (!build.ok)
      throw new Error(describeFailure('The time of TCGCSV’s last build', build.failure));
    const pull = new Pull(catalogue, source, build.value);
    await pull.run(games, show);
    return pull.report;
  });
}
