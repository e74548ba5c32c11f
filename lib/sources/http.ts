// How every keyless source is fetched: by a named client, one request at a time, with a pause between.
import { setTimeout as sleep } from 'node:timers/promises';
import PQueue from 'p-queue';
import { messageOf } from '@/lib/format/errors';
import { download, type Download } from './download';

export interface FetchFailure {
  /** `blocked` is 403 or 429, after which nothing more is asked. `missing` is 404. */
  cause: 'blocked' | 'missing' | 'outage' | 'malformed';
  detail: string;
  /** The HTTP status, if that is what failed. */
  status?: number;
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
  /** How the service can reach the operator, also for the User-Agent. */
  contact?: string;
  /** The gap after each reply. */
  pauseMs?: number;
  /** How long the service may take to begin a reply, and to send each further part of it. */
  timeoutMs?: number;
  /** Called before each request. It may throw to end the sync. */
  beforeRequest?(): Promise<void>;
}

type ReadBody<T> = (body: AsyncIterable<Uint8Array>) => Promise<Fetched<T>>;
type ReadReply<T> = (reply: Download) => Promise<Fetched<T>>;
type Condition = { 'If-None-Match'?: string };

export interface TaggedText {
  text: string;
  etag: string | undefined;
}

const MAX_TEXT_MEGABYTES = 64;
const NOT_MODIFIED = 304;

async function readBytes(path: string, body: Download['body']): Promise<Fetched<Buffer>> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    if ((bytes += chunk.length) <= MAX_TEXT_MEGABYTES * 2 ** 20) continue;
    return failed('malformed', `${path}: the reply is over ${MAX_TEXT_MEGABYTES} MB`);
  }
  return { ok: true, value: Buffer.concat(chunks) };
}

async function readText(path: string, body: Download['body']): Promise<Fetched<string>> {
  const reply = await readBytes(path, body);
  return reply.ok ? { ok: true, value: new TextDecoder().decode(reply.value) } : reply;
}

export class PoliteHttp {
  private readonly queue = new PQueue({ concurrency: 1 });
  private readyAt = 0;
  private lastBlock: Fetched<never> | undefined;

  constructor(private readonly options: HttpOptions) {}

  /** Hands the body to `read` as it arrives, so that a large file need not fit in memory. */
  stream<T>(path: string, read: ReadBody<T>): Promise<Fetched<T>> {
    return this.get(path, {}, ({ body }) => read(body));
  }

  bytes(path: string): Promise<Fetched<Buffer>> {
    return this.stream(path, (body) => readBytes(path, body));
  }

  text(path: string): Promise<Fetched<string>> {
    return this.stream(path, (body) => readText(path, body));
  }

  /** Null if the file still has that ETag, in which case the service does not send it. */
  textIfChanged(path: string, etag: string | undefined): Promise<Fetched<TaggedText | null>> {
    return this.get(path, etag ? { 'If-None-Match': etag } : {}, async (reply) => {
      // Even an empty body is read, so that its connection can be used again.
      const text = await readText(path, reply.body);
      if (reply.status === NOT_MODIFIED) return { ok: true, value: null };
      return text.ok ? { ok: true, value: { text: text.value, etag: reply.etag } } : text;
    });
  }

  private get<T>(path: string, condition: Condition, read: ReadReply<T>): Promise<Fetched<T>> {
    const blockWhenQueued = this.lastBlock;
    return this.queue.add(async () => {
      // Whatever was waiting when the service said to stop is not sent.
      if (this.lastBlock && this.lastBlock !== blockWhenQueued) return this.lastBlock;
      // A timer can fire a little early.
      while (performance.now() < this.readyAt) await sleep(this.readyAt - performance.now());
      await this.options.beforeRequest?.();
      const reply = await this.send(path, condition, read);
      this.readyAt = performance.now() + (this.options.pauseMs ?? 250);
      if (!reply.ok && reply.failure.cause === 'blocked') this.lastBlock = reply;
      return reply;
    });
  }

  private async send<T>(
    path: string,
    condition: Condition,
    read: ReadReply<T>,
  ): Promise<Fetched<T>> {
    const { baseUrl, version, contact, timeoutMs = 60_000 } = this.options;
    const request = new AbortController();
    /** Only the network's own failures count as an outage, and not those of `read`. */
    let outage: string | undefined;
    function noteOutage(error: unknown): never {
      outage = messageOf(error);
      throw error;
    }
    async function* chunksOf({ body }: Download): AsyncGenerator<Uint8Array> {
      const chunks = body[Symbol.asyncIterator]();
      for (let next; !(next = await chunks.next().catch(noteOutage)).done;) yield next.value;
    }

    try {
      const url = path.startsWith('/') ? baseUrl.replace(/\/+$/, '') + path : path;
      const name = `Cardsift/${version}${contact ? ` (+${contact})` : ''}`;
      const headers = { 'User-Agent': name, Accept: '*/*', ...condition };
      const options = { headers, signal: request.signal };
      const reply = await download(url, options, timeoutMs).catch(noteOutage);
      const { status } = reply;
      const isAnswer = status < 300 || (status === NOT_MODIFIED && 'If-None-Match' in condition);
      if (isAnswer) return await read({ ...reply, body: chunksOf(reply) });
      const detail = `${path}: HTTP ${status}`;
      return { ok: false, failure: { cause: causeOf(status), detail, status } };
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
