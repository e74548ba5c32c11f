import type { Catalogue } from '@/lib/catalogue';
import { today } from '@/lib/format/days';
import { BATCH_SIZE, type JustTcg } from '@/lib/sources/justtcg';
import type { CardRef, IncomingCard } from '@/types/card';
import type { Game } from '@/types/game';
import { SharedCalls } from './shared-calls';
import { liveSearchId, type Freshness, type LiveSearch, type FetchProgress } from './freshness';
import { fingerprint, type Blocker, type Gate } from './gate';

export interface LiveServices {
  catalogue: Catalogue;
  client: JustTcg;
  gate: Gate;
  freshness: Freshness;
}

/** Whether more pages must be fetched to have a search's first `wanted` matches. */
export function needsMorePages(progress: FetchProgress | null, wanted: number): boolean {
  if (!progress) return true;
  // If the wanted page is past JustTCG's last, do not fetch the pages before it.
  const pageExists = wanted - BATCH_SIZE < progress.total;
  return progress.fetched < Math.min(wanted, progress.total) && pageExists;
}

export function canLookUp({ ids }: CardRef): boolean {
  return ids.tcgplayer !== undefined || ids.justtcg !== undefined;
}

/**
 * Fetches from JustTCG into the catalogue. Each method returns what blocked its request, or null.
 * Freshness is checked inside the shared call, since another call may have just fetched the same.
 */
export class Fetcher {
  private readonly calls: SharedCalls<Blocker | null>;

  constructor(
    private readonly services: LiveServices,
    now: () => number,
  ) {
    this.calls = new SharedCalls(services.catalogue.notes, now);
  }

  games(spender: string): Promise<Blocker | null> {
    const { catalogue, client, gate, freshness } = this.services;
    return this.share(['games'], async () => {
      if (!(await freshness.isDue('games'))) return null;
      const outcome = await gate.pass(spender, () => client.games());
      if (!outcome.ok) return outcome.blocker;
      await catalogue.storeGames(outcome.value);
      await freshness.mark('games');
      return null;
    });
  }

  /** The next page of a search, unless the first `wanted` matches are fetched already. */
  nextPage(spender: string, liveSearch: LiveSearch, wanted: number): Promise<Blocker | null> {
    const { client, gate, freshness } = this.services;
    return this.share([`liveSearch:${liveSearchId(liveSearch)}`], async () => {
      const progress = await freshness.progress(liveSearch);
      if (!needsMorePages(progress, wanted)) return null;
      const offset = progress?.fetched ?? 0;
      const games = await this.knownGames();
      const outcome = await gate.pass(spender, () =>
        client.search({ ...liveSearch, offset }, games),
      );
      if (!outcome.ok) return outcome.blocker;

      const { cards, total, received, hasMore } = outcome.value;
      await this.store(cards);
      const fetched = offset + received;
      const hasNextPage = hasMore && received > 0;
      await freshness.markProgress(liveSearch, {
        fetched,
        total: hasNextPage ? Math.max(total, fetched + 1) : fetched,
      });
      return null;
    });
  }

  /** The prices of those cards that are due, in as few requests as the plan allows. */
  prices(spender: string, cards: readonly CardRef[]): Promise<Blocker | null> {
    const byKey = new Map(cards.filter(canLookUp).map((card) => [`price:${card.id}`, card]));
    return this.share([...byKey.keys()], async (claimedKeys) => {
      const claimedCards = claimedKeys.flatMap((key) => byKey.get(key) ?? []);
      const due = await this.services.freshness.due('price', idsOf(claimedCards));
      const asked = claimedCards.filter(({ id }) => due.includes(id));
      return asked.length > 0 ? this.lookUp(spender, asked, 'month') : null;
    });
  }

  /** A card's prices with their long history. */
  history(spender: string, card: CardRef): Promise<Blocker | null> {
    const { freshness } = this.services;
    return this.share([`history:${card.id}`], async () => {
      if (!(await freshness.isDue('history', card.id))) return this.prices(spender, [card]);
      const blocker = await this.lookUp(spender, [card], 'long');
      if (!blocker) await freshness.mark('history', [card.id]);
      return blocker;
    });
  }

  /** Stores what JustTCG sent, and marks those prices as fresh. */
  async store(cards: readonly IncomingCard[]): Promise<void> {
    await this.services.catalogue.store(cards, { service: 'justtcg', day: today() });
    await this.services.freshness.mark('price', idsOf(cards));
  }

  async knownGames(): Promise<readonly Game[]> {
    return (await this.services.catalogue.vocabulary()).games;
  }

  private async lookUp(
    spender: string,
    cards: readonly CardRef[],
    history: 'month' | 'long',
  ): Promise<Blocker | null> {
    const { client, gate, freshness } = this.services;
    const games = await this.knownGames();
    const outcome = await gate.passBatch(spender, 'ids', cards.length, (size) =>
      client.lookUp(
        cards.slice(0, size).map(({ ids }) => ids),
        games,
        history,
      ),
    );
    if (!outcome.ok) return outcome.blocker;

    // JustTCG leaves out what it does not know, so replies are paired by id, never by position.
    const paired = outcome.value.flatMap((found) => {
      const asked = cards.find(({ ids }) =>
        ids.tcgplayer ? ids.tcgplayer === found.ids.tcgplayer : ids.justtcg === found.ids.justtcg,
      );
      // A card that has gained a TCGplayer id moves to that address.
      const keepsAddress = asked && asked.ids.tcgplayer === found.ids.tcgplayer;
      return [
        keepsAddress ? { ...found, id: asked.id } : { ...found, formerIds: asked && [asked.id] },
      ];
    });
    await this.store(paired);
    await freshness.mark('price', idsOf(cards.slice(0, outcome.size)));
    const rest = cards.slice(outcome.size);
    return rest.length > 0 ? this.lookUp(spender, rest, history) : null;
  }

  private async share(
    keys: readonly string[],
    work: (claimedKeys: string[]) => Promise<Blocker | null>,
  ): Promise<Blocker | null> {
    const { freshness } = this.services;
    const blockers = await this.calls.share(keys, async (claimedKeys) => {
      // What was refused is not asked again for an hour, or every reload would cost a request.
      const request = fingerprint(claimedKeys.join());
      if (!(await freshness.isDue('refusal', request))) return { by: 'refusal', detail: '' };
      const blocker = await work(claimedKeys);
      if (blocker?.by === 'refusal') await freshness.mark('refusal', [request]);
      return blocker;
    });
    return blockers.find((blocker) => blocker !== null) ?? null;
  }
}

export function idsOf(cards: readonly CardRef[]): string[] {
  return cards.map(({ id }) => id);
}
