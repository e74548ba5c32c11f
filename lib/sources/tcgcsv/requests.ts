import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { failed, type TcgcsvFailure, type TcgcsvReply } from './reply';

export interface TcgcsvOptions {
  baseUrl: string;
  /** Cardsift's own, for the User-Agent. */
  version: string;
  /** The gap after each reply. */
  pauseMs?: number;
  timeoutMs?: number;
}

export type GetText = (path: string) => Promise<TcgcsvReply<string>>;

const PAUSE_MS = 250;
const TIMEOUT_MS = 60_000;
const MAX_REPLY_MEGABYTES = 64;

/** Keeps the house rules: a named client, one request at a time, and a pause between them. */
export function politeGetter(options: TcgcsvOptions): GetText {
  let queue: Promise<unknown> = Promise.resolve();
  let readyAt = 0;
  let lastBlock: TcgcsvReply<string> | undefined;

  return (path) => {
    const blockWhenQueued = lastBlock;
    const turn = queue.then(async () => {
      // Whatever was waiting when the service said to stop is not sent.
      if (lastBlock && lastBlock !== blockWhenQueued) return lastBlock;
      // A timer can fire a little early.
      while (performance.now() < readyAt) await sleep(readyAt - performance.now());
      const reply = await getText(path, options);
      readyAt = performance.now() + (options.pauseMs ?? PAUSE_MS);
      if (!reply.ok && reply.failure.cause === 'blocked') lastBlock = reply;
      return reply;
    });
    queue = turn;
    return turn;
  };
}

async function getText(
  path: string,
  { baseUrl, version, timeoutMs = TIMEOUT_MS }: TcgcsvOptions,
): Promise<TcgcsvReply<string>> {
  try {
    const response = await fetch(baseUrl.replace(/\/+$/, '') + path, {
      headers: { 'User-Agent': `Cardsift/${version}` },
      signal: AbortSignal.timeout(timeoutMs),
    });
    if (response.ok) return await readBody(path, response);
    await response.body?.cancel().catch(() => undefined);
    return failed(causeOf(response.status), `${path}: HTTP ${response.status}`);
  } catch (error) {
    return failed('outage', `${path}: ${whyNoReply(error, timeoutMs)}`);
  }
}

async function readBody(path: string, response: Response): Promise<TcgcsvReply<string>> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    bytes += value.length;
    if (bytes > MAX_REPLY_MEGABYTES * 2 ** 20) {
      await reader.cancel();
      return failed('malformed', `${path}: the reply is over ${MAX_REPLY_MEGABYTES} MB`);
    }
  }
  return { ok: true, value: new TextDecoder().decode(Buffer.concat(chunks)) };
}

function causeOf(status: number): TcgcsvFailure['cause'] {
  if (status === 403 || status === 429) return 'blocked';
  return status === 404 ? 'missing' : 'outage';
}

const fetchError = z.object({
  name: z.string(),
  cause: z.object({ message: z.string(), code: z.string().optional() }).optional(),
});

/** fetch says only "fetch failed"; the reason is in its cause. */
function whyNoReply(error: unknown, timeoutMs: number): string {
  const { name, cause } = fetchError.safeParse(error).data ?? {};
  if (name === 'TimeoutError') return `no reply within ${timeoutMs / 1000} s`;
  return cause?.message || cause?.code || String(error);
}
