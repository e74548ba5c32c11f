import 'server-only';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Catalogue } from '@/lib/catalogue';
import { dayOf } from '@/lib/format/days';
import type { Settings } from '@/lib/settings';
import { createJustTcg } from '@/lib/sources/justtcg';
import type { Card, CardRef } from '@/types/card';
import type { PriceDelay, Visitor } from '@/types/live';
import { PAGE_SIZE } from '@/types/search';
import { Backlog } from './backlog';
import { canLookUp, Fetcher, idsOf, needsMorePages, type LiveServices } from './fetcher';
import { Freshness, type LiveSearch } from './freshness';
import { fingerprint, Gate, type Blocker } from './gate';
import { delayOf, RETRY_SOON } from './price-delay';
import { TypingDetector } from './typing';

/** How many pages of one search a single view may fetch, on the way to a deep page. */
const MAX_PAGES_PER_VIEW = 5;

/** Enough for a deck of 100 cards. A larger list must leave some of the rate limit for searches. */
const MAX_BATCHES_PER_LIST = 5;
const CHECKED_AT_ONCE = 500;

/** What is needed to refresh one page of results. */
export interface View {
  /** The same for every URL that shows these cards. */
  id: string;
  text: string;
  page: number;
  liveSearches: LiveSearch[];
  /** Whether the catalogue has something to show meanwhile. */
  hasResults: boolean;
  /** The cards that the page would show before anything is fetched. */
  held: Card[];
  /** The cards that it would show now. This searches again after a write by anyone. */
  onScreen(): Promise<Card[]>;
  /** Whether the catalogue holds as many matches for a search as JustTCG has. */
  holdsAll(liveSearch: LiveSearch, total: number): Promise<boolean>;
}

/** Decides, for what a visitor is looking at, what to fetch and how long to wait for it. */
export class Live {
  readonly fetcher: Fetcher;
  private readonly typing = new TypingDetector();
  private readonly backlog = new Backlog();

  constructor(
    readonly services: LiveServices,
    readonly now: () => number,
  ) {
    this.fetcher = new Fetcher(services, now);
  }

  async refreshGames(visitor: Visitor, hasGames: boolean): Promise<PriceDelay | null> {
    if (!visitor.maySpend || !(await this.services.freshness.isDue('games'))) return null;
    return this.wait(visitor, hasGames, () => this.fetcher.games(this.spenderOf(visitor)));
  }

  async refreshCard(visitor: Visitor, card: Card): Promise<PriceDelay | null> {
    if (!visitor.maySpend || !canLookUp(card)) return null;
    const { freshness } = this.services;
    const isDue =
      (await freshness.isDue('history', card.id)) || (await freshness.isDue('price', card.id));
    if (!isDue) return null;
    return this.wait(visitor, true, () => this.fetcher.history(this.spenderOf(visitor), card));
  }

  async refreshView(visitor: Visitor, view: View): Promise<PriceDelay | null> {
    if (!visitor.maySpend) return null;
    const spender = this.spenderOf(visitor);
    const isTyping = this.typing.record(spender, view.text);
    if (!(await this.isDue(view))) return null;

    const work = async (): Promise<PriceDelay | null> =>
      isTyping && !(await this.typing.hasStopped(spender, view.text))
        ? RETRY_SOON
        : this.fetchView(spender, view);
    // While the visitor types, show stored results at once. The page asks again when they stop.
    const skipsWait = isTyping && view.hasResults && visitor.willReturn;
    return this.backlog.waitAtMost(skipsWait ? 0 : maxWaitMs(view.hasResults), visitor, work);
  }

  /** A list's stale prices, in the order given. With `toTheEnd`, only the budget stops it. */
  async refreshList(
    visitor: Visitor,
    cards: readonly CardRef[],
    toTheEnd = false,
  ): Promise<PriceDelay | null> {
    if (!visitor.maySpend) return null;
    const work = async (): Promise<PriceDelay | null> => {
      let batches = 0;
      for await (const batch of dueBatches(this.services, cards.filter(canLookUp))) {
        if (!toTheEnd && batches++ === MAX_BATCHES_PER_LIST) return RETRY_SOON;
        const blocker = await this.fetcher.prices(this.spenderOf(visitor), batch);
        if (blocker) return delayOf(blocker, this.now());
      }
      return null;
    };
    return toTheEnd ? work() : this.backlog.waitAtMost(maxWaitMs(true), visitor, work);
  }

  private async isDue(view: View): Promise<boolean> {
    const skipped = await this.services.freshness.skippedUntilNextRefresh(view.id);
    for (const liveSearch of skipped ? [] : view.liveSearches)
      if (await this.wantsMore(view, liveSearch)) return true;
    return (await this.dueAmong(view.held)).some((id) => !skipped?.includes(id));
  }

  private dueAmong(cards: readonly Card[]): Promise<string[]> {
    return this.services.freshness.due('price', idsOf(cards.filter(canLookUp)));
  }

  private async wantsMore(view: View, liveSearch: LiveSearch): Promise<boolean> {
    const progress = await this.services.freshness.progress(liveSearch);
    if (!needsMorePages(progress, view.page * PAGE_SIZE)) return false;
    return !progress || !(await view.holdsAll(liveSearch, progress.total));
  }

  private async fetchView(spender: string, view: View): Promise<PriceDelay | null> {
    const { catalogue, freshness } = this.services;
    const { cards } = await catalogue.overview();
    // Only an empty catalogue fetches the games here. Otherwise the home page does that.
    let blocker = cards === 0 ? await this.fetcher.games(spender) : null;
    for (const liveSearch of view.liveSearches) {
      for (let pages = 0; !blocker && (await this.wantsMore(view, liveSearch)); pages++) {
        if (pages === MAX_PAGES_PER_VIEW) return RETRY_SOON;
        blocker = await this.fetcher.nextPage(spender, liveSearch, view.page * PAGE_SIZE);
      }
    }
    // A search that was refused does not keep the cards on screen from being refreshed.
    if (!blocker || blocker.by === 'refusal') {
      blocker = (await this.fetcher.prices(spender, await view.onScreen())) ?? blocker;
    }
    if (!blocker) await freshness.markView(view.id, await this.dueAmong(await view.onScreen()));
    return delayOf(blocker, this.now());
  }

  private wait(
    visitor: Visitor,
    hasResults: boolean,
    work: () => Promise<Blocker | null>,
  ): Promise<PriceDelay | null> {
    const delay = async (): Promise<PriceDelay | null> => delayOf(await work(), this.now());
    return this.backlog.waitAtMost(maxWaitMs(hasResults), visitor, delay);
  }

  /** The budget keeps no address, only a hash of it that changes daily. */
  private spenderOf({ address }: Visitor): string {
    return fingerprint(`${dayOf(this.now())} ${address}`);
  }
}

/** Yields the cards with stale prices in full batches. Lazy, since the caller may stop early. */
async function* dueBatches(
  { freshness, gate }: LiveServices,
  cards: readonly CardRef[],
): AsyncGenerator<CardRef[]> {
  const waiting: CardRef[] = [];
  for (let at = 0; at < cards.length; at += CHECKED_AT_ONCE) {
    const some = cards.slice(at, at + CHECKED_AT_ONCE);
    const due = new Set(await freshness.due('price', idsOf(some)));
    waiting.push(...some.filter(({ id }) => due.has(id)));
    // Asked each time, since the first reply tells the plan.
    for (let size; waiting.length >= (size = await gate.batchSize('ids'));)
      yield waiting.splice(0, size);
    await nextTurn();
  }
  if (waiting.length > 0) yield waiting;
}

/** How long a page waits for JustTCG, with some room left for rendering. */
function maxWaitMs(hasResults: boolean): number {
  return hasResults ? 1350 : 4800;
}

/** Null without a key: then nothing is ever fetched. */
export function openLive(
  catalogue: Catalogue,
  settings: Pick<Settings, 'JUSTTCG_API_KEY' | 'JUSTTCG_BASE_URL'>,
  { now = Date.now, timeoutMs = 8000 }: { now?: () => number; timeoutMs?: number } = {},
): Live | null {
  const { JUSTTCG_API_KEY: apiKey, JUSTTCG_BASE_URL: baseUrl } = settings;
  if (apiKey === undefined) return null;
  const services: LiveServices = {
    catalogue,
    client: createJustTcg({ baseUrl, apiKey, timeoutMs }),
    gate: new Gate(catalogue.notes, apiKey, now),
    freshness: new Freshness(catalogue.notes, now),
  };
  return new Live(services, now);
}
