import type { RequestListener } from 'node:http';
import { afterEach } from '@jest/globals';
import { listen, type Loopback } from '@/__tests__/support/justtcg/loopback';
import { startJustTcg, type JustTcgStandIn } from '@/__tests__/support/justtcg-stand-in';
import { createJustTcg, type Failure, type JustTcg, type Reply } from '@/lib/sources/justtcg';

export const KEY = 'tcg_secret_0badc0ffee';

type Limits = { timeoutMs?: number; maxReplyBytes?: number };

const running: Loopback[] = [];
afterEach(() => Promise.all(running.splice(0).map((server) => server.close())));

export async function withStandIn(
  options: Parameters<typeof startJustTcg>[0] = {},
  limits: Limits = {},
): Promise<{ standIn: JustTcgStandIn; client: JustTcg }> {
  const standIn = await startJustTcg({ key: KEY, ...options });
  running.push(standIn);
  return { standIn, client: createJustTcg({ baseUrl: standIn.url, apiKey: KEY, ...limits }) };
}

export async function clientOf(listener: RequestListener, limits: Limits = {}): Promise<JustTcg> {
  const server = await listen(listener);
  running.push(server);
  return createJustTcg({ baseUrl: server.url, apiKey: KEY, ...limits });
}

/** A client whose every request gets this reply. A string is sent as it is. */
export function clientServed(body: unknown, status = 200, headers = {}): Promise<JustTcg> {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return clientOf((_request, response) => response.writeHead(status, headers).end(text));
}

export function valueOf<T>(reply: Reply<T>): T {
  if (!reply.ok) throw new Error(reply.failure.detail);
  return reply.value;
}

export function failureOf(reply: Reply<unknown>): Failure {
  if (reply.ok) throw new Error('The request succeeded');
  return reply.failure;
}
