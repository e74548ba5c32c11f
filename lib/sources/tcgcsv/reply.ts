export type TcgcsvFailure = {
  /** `blocked` is 403 or 429, on which the house rules say to stop; `missing` is 404. */
  cause: 'blocked' | 'missing' | 'outage' | 'malformed';
  detail: string;
};

export type TcgcsvReply<T> = { ok: true; value: T } | { ok: false; failure: TcgcsvFailure };

export function failed(cause: TcgcsvFailure['cause'], detail: string): TcgcsvReply<never> {
  return { ok: false, failure: { cause, detail } };
}
