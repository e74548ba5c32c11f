// Prices for played copies: a whole game's when asked, and on the schedule those of the wanted sets.
import { countOf } from '@/lib/format/counts';
import { dayOf } from '@/lib/format/days';
import { groupBy } from '@/lib/format/group-by';
import { knownGame } from '@/lib/games';
import { wantedAmong } from '@/lib/live/wanted-sets';
import type { FetchFailure } from '@/lib/sources/http';
import { fetchBuildTime, fetchPlayedPrices, fetchSetVersions } from '@/lib/sources/tcgtracking';
import type { SetSummary } from '@/types/catalogue';
import { Checkpoints, describeFailure, stoppedBy, type SyncJob, type SyncResult } from './job';

/** After this many outages in a row, the service is taken to be down. */
const MOST_OUTAGES = 3;

const REFUSALS = {
  empty: 'the reply has no played price, so those held are kept',
  implausible: 'held back, since most of its prices are over ten times off the market’s',
};

/** The last build at which a set was looked at, and the version of its prices that is held. */
const checkedNote = (groupId = ''): string => `tcgtracking:checked:${groupId}`;
const versionNote = (groupId: string): string => `tcgtracking:version:${groupId}`;

interface ListedSet {
  category: number;
  groupId: string;
  name: string;
  version: string | number;
}

/** One pull of one build. */
class Pull {
  readonly faults: string[] = [];
  readonly counts = { sets: 0, cards: 0, unchanged: 0 };
  isBlocked = false;
  private outagesInARow = 0;
  private readonly checked: Checkpoints;

  constructor(
    private readonly job: SyncJob,
    private readonly build: number,
  ) {
    this.checked = new Checkpoints(job.catalogue.notes, build);
  }

  /** Answers with whether it got through all the sets. */
  async run(sets: SetSummary[]): Promise<boolean> {
    const due = this.job.isScheduled
      ? await this.checked.pending(sets, (set) => checkedNote(set.tcgplayerId))
      : sets;
    const todo: ListedSet[] = [];
    for (const [game, held] of groupBy(due, (set) => set.game)) {
      if (!this.goesOn(await this.list(game, held, todo), `The sets of ${game}`)) return false;
    }
    for (const [at, set] of todo.entries()) {
      this.job.show(at, todo.length, set.name);
      if (!this.goesOn(await this.pullSet(set), set.name)) return false;
    }
    return true;
  }

  /** Adds a game's sets to `todo`. If one of ours has no group id, any listed set may have its cards. */
  private async list(
    game: string,
    held: SetSummary[],
    todo: ListedSet[],
  ): Promise<FetchFailure | null> {
    const category = knownGame(game)?.tcgcsvCategory;
    if (category === undefined) return null;
    const listed = await fetchSetVersions(this.job.http, category);
    if (!listed.ok) return listed.failure;
    const names = new Map(held.map(({ tcgplayerId, name }) => [tcgplayerId, name]));
    for (const [groupId, version] of listed.value) {
      if (!names.has(groupId) && !names.has(undefined)) continue;
      const name = `${names.get(groupId) ?? `Set ${groupId}`} (${game})`;
      todo.push({ category, groupId, name, version: version ?? this.build });
    }
    for (const groupId of names.keys()) {
      if (groupId && !listed.value.has(groupId)) await this.checked.mark(checkedNote(groupId));
    }
    return null;
  }

  private async pullSet(set: ListedSet): Promise<FetchFailure | null> {
    const { catalogue, http } = this.job;
    const versions = new Checkpoints(catalogue.notes, set.version);
    if ((await versions.pending([set.groupId], versionNote)).length === 0) {
      this.counts.unchanged++;
    } else {
      const reply = await fetchPlayedPrices(http, set, dayOf(this.build));
      if (!reply.ok && reply.failure.cause !== 'missing') return reply.failure;
      // A set without sales may have no file. That is a fault only if it had prices.
      const none = { groupId: set.groupId, day: dayOf(this.build), rows: [] };
      const stored = await catalogue.storePlayedPrices(reply.ok ? reply.value : none);
      if ('refused' in stored) return { cause: 'malformed', detail: REFUSALS[stored.refused] };
      // Otherwise its cards may be still to come.
      if (stored.cards > 0) await versions.mark(versionNote(set.groupId));
      this.counts.sets++;
      this.counts.cards += stored.cards;
    }
    await this.checked.mark(checkedNote(set.groupId));
    return null;
  }

  private goesOn(failure: FetchFailure | null, what: string): boolean {
    this.outagesInARow = failure?.cause === 'outage' ? this.outagesInARow + 1 : 0;
    if (failure) this.faults.push(describeFailure(what, failure));
    this.isBlocked = failure?.cause === 'blocked';
    return !this.isBlocked && this.outagesInARow < MOST_OUTAGES;
  }
}

async function pullSets(job: SyncJob, sets: SetSummary[]): Promise<SyncResult> {
  if (sets.length === 0) {
    const summary = job.isScheduled
      ? 'No set to fetch: that follows the cards that are opened or priced here.'
      : 'The catalogue has no cards of these games yet. `sync tcgcsv` brings them.';
    return { summary, faults: [], isFinished: true };
  }
  const build = await fetchBuildTime(job.http);
  if (!build.ok) return stoppedBy('The time of TCGTracking’s last build', build.failure);
  const pull = new Pull(job, build.value);
  const isFinished = await pull.run(sets);
  const { counts, faults, isBlocked } = pull;
  const unchanged = counts.unchanged > 0 ? ` Unchanged: ${countOf(counts.unchanged, 'set')}.` : '';
  const summary =
    counts.sets + faults.length > 0
      ? `Played prices for ${countOf(counts.cards, 'card')} in ${countOf(counts.sets, 'set')}.${unchanged}`
      : 'Up to date: TCGTracking has nothing new for these sets.';
  return { summary, faults, isFinished, isBlocked };
}

export async function syncTcgtracking(job: SyncJob): Promise<SyncResult> {
  const { catalogue, games, isScheduled } = job;
  const held = (await catalogue.overview()).sets.filter(({ game }) => games.includes(game));
  if (!isScheduled) return pullSets(job, held);

  const wanted = await wantedAmong(catalogue, held);
  const known = wanted.filter(({ tcgplayerId }) => tcgplayerId);
  const result = await pullSets(job, known);
  if (known.length === wanted.length) return result;
  const unknown = countOf(wanted.length - known.length, 'imported set');
  const advice = `Left out ${unknown} with no TCGplayer id: \`sync tcgtracking --game ID\` finds their cards.`;
  return { ...result, summary: known.length > 0 ? `${result.summary} ${advice}`.trim() : advice };
}
