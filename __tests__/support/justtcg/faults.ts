import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { refusal, type Outcome } from './endpoints';
import { SPENT } from './plans';

export function reply(response: ServerResponse, { status, body }: Outcome): void {
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(JSON.stringify(body));
}

/** Quotes the key, as a careless server might, so that a leak would show. */
export function wrongKey(key: unknown): Outcome {
  return refusal(401, 'INVALID_API_KEY', `The key ${key} is not valid`);
}

/** Sound JSON of 64 MB. */
function* hugeBody(): Generator<string> {
  yield '{"data":[]';
  for (let chunk = 0; chunk < 1024; chunk++) yield ' '.repeat(65_536);
  yield '}';
}

export const FAULTS = {
  hang: () => undefined,
  reset: (response) => response.socket?.resetAndDestroy(),
  '500': (response) => reply(response, refusal(500, 'SERVER_ERROR', 'Something broke')),
  'html-502': (response) =>
    response.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad gateway</h1>'),
  'cut-off': (response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end('{"data":[{"id":"pok'),
  '401': (response) => reply(response, wrongKey(response.req.headers['x-api-key'])),
  '429-minute': (response) => reply(response, SPENT.minute),
  '429-day': (response) => reply(response, SPENT.day),
  '429-month': (response) => reply(response, SPENT.month),
  'shared-hosting': (response) =>
    reply(response, refusal(429, 'EXCESSIVE_FREE_TIER_USAGE', 'No free keys from this host')),
  'error-in-200': (response) =>
    reply(response, { status: 200, body: { data: [], error: 'Query failed', code: 'DB_ERROR' } }),
  // Leads back to the stand-in, where a client that followed it would show in `requests`.
  redirect: (response) => response.writeHead(307, { location: '/moved' }).end(),
  huge: (response) => Readable.from(hugeBody()).pipe(response.writeHead(200)),
} satisfies Record<string, (response: ServerResponse) => unknown>;

export type Fault = keyof typeof FAULTS;
