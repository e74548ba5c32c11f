// How every keyless source is fetched: by a named client, one request at a time, with a pause between.
import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import { z } from 'zod';

export interface FetchFailure {
  /** `blocked` is 403 or 429, after which nothing more is asked. `missing` is 404. */
  cause: 'blocked' | 'missing' | 'outage' | 'malformed';
  detail: string;
}

export type Fetched<T> = { ok: true; value: T } | { ok: false; failure: FetchFailure };

export function failed(cause: FetchFailure['cause'], detail: string): Fetched<never> {
  return { ok: false, failure: { cause, detail } };
}

/** Undefined for text that is no JSON, which every schema then refuses. */
export function parseJson(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

export interface HttpOptions {
  baseUrl: string;
  /** Cardsift's own, for the User-Agent. */
  version: string;
  /** The gap after each reply. */
  pauseMs?: number;
  /** How long the service may stay silent, before a reply or within one. */
  timeoutMs?: number;
  /** Called before each request. It may throw to end the sync. */
  beforeRequest?(): Promise<void>;
}

type ReadBody<T> = (body: AsyncIterable<Uint8Array>) => Promise<Fetched<T>>;

const MAX_TEXT_MEGABYTES = 64;

export class PoliteHttp {
  private readonly queue = new PQueue({ concurrency: 1 });
  private readyAt = 0;
  private lastBlock: Fetched<never> | undefined;

  constructor(private readonly options: HttpOptions) {}

  /** Hands the body to `read` as it arrives, so that a large file need not fit in memory. */
  stream<T>(path: string, read: ReadBody<T>): Promise<Fetched<T>> {
    const blockWhenQueued = this.lastBlock;
    return this.queue.add(async () => {
      // Whatever was waiting when the service said to stop is not sent.
      if (this.lastBlock && this.lastBlock !== blockWhenQueued) return this.lastBlock;
      // A timer can fire a little early.
      while (performance.now() < this.readyAt) await sleep(this.readyAt - performance.now());
      await this.options.beforeRequest?.();
      const reply = await this.send(path, read);
      this.readyAt = performance.now() + (this.options.pauseMs ?? 250);
      if (!reply.ok && reply.failure.cause === 'blocked') this.lastBlock = reply;
      return reply;
    });
  }

  bytes(path: string): Promise<Fetched<Buffer>> {
    return this.stream(path, async (body) => {
      const chunks: Uint8Array[] = [];
      let bytes = 0;
      for await (const chunk of body) {
        chunks.push(chunk);
        if ((bytes += chunk.length) <= MAX_TEXT_MEGABYTES * 2 ** 20) continue;
        return failed('malformed', `${path}: the reply is over ${MAX_TEXT_MEGABYTES} MB`);
      }
      return { ok: true, value: Buffer.concat(chunks) };
    });
  }

  async text(path: string): Promise<Fetched<string>> {
    const reply = await this.bytes(path);
    return reply.ok ? { ok: true, value: new TextDecoder().decode(reply.value) } : reply;
  }

  private async send<T>(path: string, read: ReadBody<T>): Promise<Fetched<T>> {
    const { baseUrl, version, timeoutMs = 60_000 } = this.options;
    const request = new AbortController();
    let outage: string | undefined;
    /** Only the network's own failures and silences count as an outage, and not those of `read`. */
    async function fromNetwork<R>(pending: Promise<R>): Promise<R> {
      const timer = setTimeout(() => request.abort(), timeoutMs);
      try {
        return await pending;
      } catch (error) {
        outage = request.signal.aborted ? `no reply within ${timeoutMs / 1000} s` : reasonOf(error);
        throw error;
      } finally {
        clearTimeout(timer);
      }
    }
    async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array> {
      const reader = body?.getReader();
      for (let next; reader && !(next = await fromNetwork(reader.read())).done;) yield next.value;
    }

    try {
      const url = path.startsWith('/') ? baseUrl.replace(/\/+$/, '') + path : path;
      const headers = { 'User-Agent': `Cardsift/${version}`, Accept: '*/*' };
      const response = await fromNetwork(fetch(url, { headers, signal: request.signal }));
      if (response.ok) return await read(chunksOf(response));
      return failed(causeOf(response.status), `${path}: HTTP ${response.status}`);
    } catch (error) {
      if (outage === undefined) throw error;
      return failed('outage', `${path}: ${outage}`);
    } finally {
      request.abort();
    }
  }
}

function causeOf(status: number): FetchFailure['cause'] {
  if (status === 403 || status === 429) return 'blocked';
  return status === 404 ? 'missing' : 'outage';
}

const fetchError = z.object({
  cause: z.object({ message: z.string(), code: z.string().optional() }),
});

/** fetch says only "fetch failed"; the reason is in its cause. */
function reasonOf(error: unknown): string {
  const { cause } = fetchError.safeParse(error).data ?? {};
  return cause?.message || cause?.code || String(error);
}
