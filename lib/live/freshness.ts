// Records what was fetched when, as notes that expire. A fetch that found nothing counts too.
import { z } from 'zod';
import type { Note, Notes } from '@/lib/catalogue';
import { DAY_MS } from '@/lib/format/days';
import type { CardQuery } from '@/lib/sources/justtcg';
import { fingerprint } from './gate';

/** JustTCG itself updates prices about this often. */
const PRICE_MS = DAY_MS / 4;

const LIFETIMES = {
  games: DAY_MS,
  lookup: DAY_MS,
  price: PRICE_MS,
  view: PRICE_MS,
  refusal: DAY_MS / 24,
  /** Later refreshes keep a long history up to date, unless they are over a month apart. */
  history: 30 * DAY_MS,
};
type Subject = keyof typeof LIFETIMES;

/** A search at JustTCG, whatever its page. */
export type LiveSearch = Omit<CardQuery, 'offset' | 'limit'>;

const progressSchema = z.object({ total: z.number(), fetched: z.number() });
export type FetchProgress = z.infer<typeof progressSchema>;

export function liveSearchId({ text = '', game, set, minCents, order }: LiveSearch): string {
  return fingerprint(JSON.stringify([text.toLowerCase(), game, set, minCents, order]));
}

/** JustTCG matches by substring, so once all of "char" is fetched, "charizard" needs no request. */
function broaderLiveSearches({ text = '', game, set }: LiveSearch): LiveSearch[] {
  const starts = Array.from({ length: text.length + 1 }, (_, length) => text.slice(0, length));
  return starts.flatMap((start) => [
    { text: start },
    { text: start, game },
    { text: start, game, set },
  ]);
}

const keyOf = (subject: Subject, id: string): string => `justtcg:${subject}:${id}`;

export class Freshness {
  constructor(
    private readonly notes: Notes,
    private readonly now: () => number,
  ) {}

  /** The ids that were never fetched, or too long ago. */
  async due(subject: Subject, ids: readonly string[]): Promise<string[]> {
    const keys = ids.map((id) => keyOf(subject, id));
    const fresh = await this.notes.read(keys, this.now());
    return ids.filter((id) => !fresh.has(keyOf(subject, id)));
  }

  async isDue(subject: Subject, id = ''): Promise<boolean> {
    return (await this.due(subject, [id])).length > 0;
  }

  async mark(subject: Subject, ids: readonly string[] = ['']): Promise<void> {
    const notes = ids.map((id) => this.noteOf(subject, id, true));
    if (notes.length > 0) await this.notes.write(notes, this.now());
  }

  /**
   * The cards that entered a page because its last refresh changed prices. They wait for the next
   * refresh, or every reload would cost another request. Null if the page was not refreshed lately.
   */
  async skippedUntilNextRefresh(view: string): Promise<string[] | null> {
    const key = keyOf('view', fingerprint(view));
    const notes = await this.notes.read([key], this.now());
    return z.array(z.string()).safeParse(notes.get(key)).data ?? null;
  }

  async markView(view: string, skipped: readonly string[]): Promise<void> {
    await this.notes.write([this.noteOf('view', fingerprint(view), skipped)], this.now());
  }

  /** How far a search has been fetched today. Null if not at all. */
  async progress(liveSearch: LiveSearch): Promise<FetchProgress | null> {
    const own = keyOf('lookup', liveSearchId(liveSearch));
    const broader = broaderLiveSearches(liveSearch).map((each) =>
      keyOf('lookup', `all:${liveSearchId(each)}`),
    );
    const held = await this.notes.read([own, ...new Set(broader)], this.now());
    if (broader.some((key) => held.has(key))) return { total: 0, fetched: 0 };
    return progressSchema.safeParse(held.get(own)).data ?? null;
  }

  async markProgress(liveSearch: LiveSearch, progress: FetchProgress): Promise<void> {
    const { text, game, set, minCents } = liveSearch;
    const notes = [this.noteOf('lookup', liveSearchId(liveSearch), progress)];
    // No match for a letter or two may only mean that JustTCG wants more of them.
    const isConclusive = progress.total > 0 || (text ?? '').length >= 3;
    if (progress.fetched >= progress.total && minCents === undefined && isConclusive) {
      notes.push(this.noteOf('lookup', `all:${liveSearchId({ text, game, set })}`, true));
    }
    await this.notes.write(notes, this.now());
  }

  private noteOf(subject: Subject, id: string, value: unknown): Note {
    return { key: keyOf(subject, id), value, expires: this.now() + LIFETIMES[subject] };
  }
}
