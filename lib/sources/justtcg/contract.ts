import type { Card, CardSet, Cents, IncomingCard } from '@/types/card';
import type { Game } from '@/types/game';

/** The key's allowance as JustTCG reports it. The counts may trail the request that they came with. */
export interface Usage {
  plan?: string;
  minuteLimit?: number;
  dayLimit?: number;
  dayUsed?: number;
  monthLimit?: number;
  monthUsed?: number;
}

export interface Failure {
  /** `refused` concerns this request alone, as with an unknown game. The others concern them all. */
  cause: 'key' | 'shared-hosting' | 'minute' | 'day' | 'month' | 'refused' | 'outage';
  /** For the operator's log. Never holds the key. */
  detail: string;
  retryAfterMs?: number;
  /** The reply was too large or too slow, so asking for fewer cards may help. */
  isTooMuch?: boolean;
}

export type Reply<T> =
  | { ok: true; value: T; usage: Usage | null }
  | { ok: false; failure: Failure; usage: Usage | null };

export interface CardQuery {
  text?: string;
  game?: string;
  /** JustTCG's id for the set. */
  set?: string;
  minCents?: Cents;
  order?: 'price-desc' | 'price-asc' | 'gainers' | 'losers';
  offset?: number;
  limit?: number;
}

export interface CardPage {
  cards: IncomingCard[];
  total: number;
  hasMore: boolean;
  /** How far to advance the offset: skipped items count too. */
  received: number;
}

export interface SetPage {
  sets: (CardSet & { justtcgId: string })[];
  hasMore: boolean;
  received: number;
}

/** Each method makes one request at most, and never throws. */
export interface JustTcg {
  games(): Promise<Reply<Game[]>>;
  /** Newest first. */
  sets(game: string, offset?: number): Promise<Reply<SetPage>>;
  search(query: CardQuery, games: readonly Game[]): Promise<Reply<CardPage>>;
  /** Cards that JustTCG does not know are left out, so pair the results by id. */
  lookUp(
    ids: readonly Card['ids'][],
    games: readonly Game[],
    history?: 'month' | 'long',
  ): Promise<Reply<IncomingCard[]>>;
}
