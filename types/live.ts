/** Why the prices shown may not be the latest. Each is a `data-notice` in the page. */
export type LiveNotice = 'stale' | 'quota' | 'key' | 'outage' | 'refused';

export interface PriceDelay {
  notice: LiveNotice;
  /** When asking again should bring more. Null if not soon. */
  retryInMs: number | null;
}

/** JustTCG has more matches than the catalogue holds. */
export interface UnfetchedMatches {
  total: number;
  held: number;
  /** The page that fetches further. */
  nextPage: number;
}

/** Who sent a request. */
export interface Visitor {
  address: string;
  /** Aborted if they leave before the answer is sent. */
  readonly signal?: AbortSignal;
  /** False for prefetches, crawlers and link previews. */
  maySpend: boolean;
  /** The request came from an open page's scripts, which will ask again for what is late. */
  willReturn: boolean;
  /** Keeps the process at work that outlasts the response. */
  keepAlive(work: Promise<unknown>): void;
}
