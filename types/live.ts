/** Why the prices shown may not be the latest. Each is a `data-notice` in the page. */
export type LiveNotice = 'stale' | 'quota' | 'key' | 'outage';

export interface Lag {
  notice: LiveNotice;
  /** When asking again should bring more. Null if not soon. */
  retryInMs: number | null;
}

/** JustTCG has more matches than the catalogue holds. */
export interface Remainder {
  total: number;
  held: number;
  /** The page that fetches further. */
  nextPage: number;
}

/** Who is asking, as far as the budget cares. */
export interface Visitor {
  address: string;
  /** False for prefetches, crawlers and link previews. */
  maySpend: boolean;
  /** The request came from an open page's scripts, which will ask again for what is late. */
  willReturn: boolean;
  /** Keeps the process at work that outlasts the response. */
  keepAlive(work: Promise<unknown>): void;
}
